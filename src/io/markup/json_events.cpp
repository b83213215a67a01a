#include "io/markup/json_events.hpp"

#include "io/formats/formats.hpp"

#ifdef KECORE_HAS_JSON

#include <istream>
#include <nlohmann/json.hpp>
#include <utility>

namespace kecore::io {
namespace {

/// Hands the text to the parser a line or a block at a time, so that the line is known. Python's
/// NaN becomes null, and its Infinity 0.
class JsonBuffer final : public std::streambuf {
public:
    explicit JsonBuffer(Text& text) : text_(text) {}

    /// The parser keeps all that it read since the last string or number.
    void reached_value() { held_ = 0; }

private:
    int_type underflow() override {
        constexpr std::size_t longest_token = std::size_t{64} << 20;
        for (piece_.clear(); piece_.empty();) {
            if (block_.empty()) block_ = text_.next_block();
            if (block_.empty()) return traits_type::eof();
            text_.set_line(text_.line_number() + (std::exchange(line_ended_, false) ? 1 : 0));
            for (; !block_.empty() && !line_ended_; block_.remove_prefix(1)) put(block_.front());
        }
        held_ += piece_.size();
        if (held_ > longest_token) throw Malformed("a value is longer than the limit of 64 MiB");
        setg(piece_.data(), piece_.data(), piece_.data() + piece_.size());
        return traits_type::to_int_type(piece_.front());
    }

    void put(char byte) {
        line_ended_ = byte == '\n';
        if (in_string_) {
            in_string_ = escaped_ || byte != '"';
            escaped_ = !escaped_ && byte == '\\';
        } else if (awaited_.starts_with(byte)) {
            awaited_.remove_prefix(1);
            if (awaited_.empty()) piece_ += byte == 'N' ? "null" : "0";
            return;
        } else if (!awaited_.empty()) {
            throw Malformed("bad JSON: a word stands outside quotes");
        } else if (byte == 'N' || byte == 'I') {
            awaited_ = byte == 'N' ? "aN" : "nfinity";
            return;
        } else {
            in_string_ = byte == '"';
        }
        piece_ += byte;
    }

    Text& text_;
    std::string_view block_;
    std::string piece_;
    std::string_view awaited_;
    std::size_t held_ = 0;
    bool line_ended_ = true;
    bool in_string_ = false;
    bool escaped_ = false;
};

class Events final : public nlohmann::json::json_sax_t {
public:
    Events(JsonBuffer& buffer, JsonHandler& handler) : buffer_(buffer), handler_(handler) {}

    bool null() override { return pass(JsonValue::null, ""); }
    bool boolean(bool value) override { return pass(JsonValue::text, value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return number(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return number(std::to_string(value)); }
    bool number_float(number_float_t /*value*/, const string_t& written) override {
        return number(as_whole_number(written).value_or(written));
    }
    bool string(string_t& value) override {
        buffer_.reached_value();
        return pass(JsonValue::text, value);
    }
    bool binary(binary_t& /*value*/) override { return false; }
    bool key(string_t& value) override {
        key_ = value;
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return open(false); }
    bool start_array(std::size_t /*size*/) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        std::string_view cause = error.what();
        if (cause.find("unexpected end of input") != cause.npos ||
            cause.find("missing closing quote") != cause.npos) {
            throw Malformed("the JSON ends too early; the file seems to be truncated");
        }
        if (cause.ends_with("expected end of input"))
            throw Malformed(
                "text follows the end of the JSON; if it is JSON Lines, put the records in one "
                "list");
        cause.remove_prefix(std::min(cause.find(" - "), cause.size() - 3) + 3);
        throw Malformed("bad JSON: " + printable(cause.empty() ? error.what() : cause, 200));
    }

private:
    bool number(const std::string& digits) {
        buffer_.reached_value();
        return pass(JsonValue::number, digits);
    }
    bool pass(JsonValue kind, std::string_view text) {
        handler_.value(key_, kind, text);
        key_.clear();
        return true;
    }
    bool open(bool array) {
        check_nesting(++depth_);
        handler_.open(key_, array);
        key_.clear();
        return true;
    }
    bool close() {
        --depth_;
        handler_.close();
        return true;
    }

    JsonBuffer& buffer_;
    JsonHandler& handler_;
    std::string key_;
    std::size_t depth_ = 0;
};

}  // namespace

void parse_json(Text& text, JsonHandler& handler) {
    JsonBuffer buffer(text);
    std::istream stream(&buffer);
    Events events(buffer, handler);
    nlohmann::json::sax_parse(stream, &events);
    text.set_line(0);
}

}  // namespace kecore::io

#else

void kecore::io::parse_json(Text& /*text*/, JsonHandler& /*handler*/) {
    throw Malformed(missing_library("JSON", "nlohmann-json3-dev"));
}

#endif
