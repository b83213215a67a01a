#include "io/markup/dot_screen.hpp"

#include <map>
#include <utility>

#include "io/formats/formats.hpp"

namespace kecore::io {
namespace {

// Measured with Graphviz 2.42, and rounded up. Each enclosing subgraph holds its own entries.
constexpr std::uint64_t bytes_per_name = 200;
constexpr std::uint64_t bytes_per_edge = 200;
constexpr std::uint64_t bytes_per_subgraph = 2000;

constexpr std::size_t piece_size = 2048;

bool is_word_byte(char byte) {
    const char lower = static_cast<char>(byte | 0x20);
    return (lower >= 'a' && lower <= 'z') || is_digit(byte) || byte == '_' || byte == '.' ||
           static_cast<signed char>(byte) < 0;
}

class Screen {
public:
    explicit Screen(Text& text) : text_(text) {}

    ScreenedDot run() && {
        while (next_line()) {
            while (!rest_.empty()) take_token();
        }
        if (!closed_) {
            throw Malformed(groups_.empty()
                                ? "expected \"graph {\" or \"digraph {\""
                                : "the graph is never closed; the file seems to be truncated");
        }
        return {.text = std::move(kept_), .cuts = std::move(cuts_)};
    }

private:
    /// A pair of braces that is open.
    struct Group {
        std::uint64_t names = 0;
        /// How many vertices the operand before it may have, if an edge leads to the group.
        std::uint64_t tails = 0;
        /// Of a subgraph with a name, which may be opened again: its names so far.
        std::uint64_t* total = nullptr;
    };

    bool next_line() {
        const auto line = text_.next_line();
        if (line && text_.line_number() > 1 && !closed_) kept_ += '\n';
        rest_ = line.value_or("");
        return line.has_value();
    }

    void advance(std::size_t length, bool keep) {
        if (keep) kept_ += rest_.substr(0, length);
        rest_.remove_prefix(std::min(length, rest_.size()));
    }

    void take_token() {
        const char byte = rest_.front();
        if (is_blank(byte)) return advance(1, !in_attributes_ && !closed_);
        if (byte == '#' || rest_.starts_with("//")) return advance(rest_.size(), false);
        if (rest_.starts_with("/*")) return skip_comment();
        if (closed_ && byte == ';') return advance(1, false);
        if (closed_) throw Malformed("text follows the graph; a file holds one");
        if (byte == '"' || byte == '<' || is_word_byte(byte)) return take_name();
        if (in_attributes_) {
            if (byte == '[' || byte == '{' || byte == '}')
                throw Malformed("an attribute list is not closed");
            in_attributes_ = byte != ']';
            return advance(1, !in_attributes_);
        }
        if (rest_.starts_with("--") || rest_.starts_with("->")) {
            tails_ = operand_;
            statement_may_end_ = false;
            return advance(2, true);
        }
        take_punctuation(byte);
        advance(1, true);
    }

    void take_punctuation(char byte) {
        // Graphviz takes this sign for the end of the file.
        if (byte == '@') throw Malformed("syntax error near \"@\"; such a name needs quotes");
        statement_may_end_ = byte == ';' || byte == '}' || byte == '[';
        if (byte == '+' && next_total_ != nullptr) keep_whole();
        in_attributes_ = byte == '[';
        in_list_ = byte == ',' || byte == ':' || byte == '+';
        if (byte == '{') {
            after_subgraph_ = false;
            groups_.push_back(
                {.tails = std::exchange(tails_, 0), .total = std::exchange(next_total_, nullptr)});
            check_nesting(groups_.size());
            charge(1, bytes_per_subgraph);
        } else if (byte == '}') {
            if (groups_.empty()) throw Malformed("a \"}\" without its \"{\"");
            const Group group = groups_.back();
            groups_.pop_back();
            closed_ = groups_.empty();
            if (!closed_) groups_.back().names += group.names;
            operand_ = group.total != nullptr ? * group.total += group.names : group.names;
            charge(group.tails * operand_, bytes_per_edge);
        }
    }

    void skip_comment() {
        advance(2, false);
        while (rest_.find("*/") == std::string_view::npos) {
            if (!next_line()) throw Malformed("a comment is never closed");
        }
        advance(rest_.find("*/") + 2, false);
        if (!closed_) kept_ += ' ';
    }

    /// A word, or text in quotes or angle brackets.
    void take_name() {
        if (!in_attributes_ && std::exchange(statement_may_end_, true)) consider_cut();
        const std::size_t start = kept_.size();
        if (is_word_byte(rest_.front())) {
            advance(std::find_if_not(rest_.begin(), rest_.end(), is_word_byte) - rest_.begin(),
                    !in_attributes_);
        } else {
            take_enclosed(start);
            std::replace(kept_.begin() + static_cast<std::ptrdiff_t>(start), kept_.end(), '%',
                         percent_stand_in);
        }
        if (in_attributes_) return;
        check_name_length(
            std::string_view(kept_).substr(start + (is_word_byte(kept_[start]) ? 0 : 2)));
        if (groups_.empty()) return;
        const bool keyword =
            kept_.size() - start == 8 && lowercase(kept_.substr(start)) == "subgraph";
        if (std::exchange(after_subgraph_, keyword)) {
            std::string name = kept_.substr(start);
            std::erase_if(name, [](char byte) { return !is_word_byte(byte); });
            if (subgraph_totals_.contains(name)) keep_whole();
            next_total_ = &subgraph_totals_[name];
            return;
        }
        if (keyword) return;
        ++groups_.back().names;
        // "a, b -- c, d" makes four edges.
        if (!std::exchange(in_list_, false)) {
            list_tails_ = std::exchange(tails_, 0);
            operand_ = 0;
        }
        ++operand_;
        charge(1, bytes_per_name + list_tails_ * bytes_per_edge);
    }

    void take_enclosed(std::size_t start) {
        const bool html = rest_.front() == '<';
        const std::size_t first_line = text_.line_number();
        advance(1, !in_attributes_);
        for (std::size_t depth = 1; depth != 0;) {
            const std::size_t stop = rest_.find_first_of(html ? "<>" : "\"\\");
            if (stop == std::string_view::npos) {
                advance(rest_.size(), !in_attributes_);
                if (!in_attributes_) check_name_length(std::string_view(kept_).substr(start + 1));
                if (next_line()) continue;
                text_.set_line(first_line);
                throw Malformed("the string is never closed");
            }
            const char byte = rest_[stop];
            if (byte != '\\') depth = byte == '<' ? depth + 1 : depth - 1;
            advance(stop + (byte == '\\' ? 2 : 1), !in_attributes_);
        }
    }

    /// Before a name that begins a statement.
    void consider_cut() {
        if (whole_ || groups_.size() != 1 || after_subgraph_) return;
        if (kept_.size() < (cuts_.empty() ? 0 : cuts_.back()) + piece_size) return;
        cuts_.push_back(kept_.size());
        earlier_bytes_ += std::exchange(bytes_, 0);
    }

    /// A subgraph that is opened again brings its earlier nodes, which only one parse can know.
    void keep_whole() {
        whole_ = true;
        cuts_.clear();
        bytes_ += std::exchange(earlier_bytes_, 0);
    }

    void charge(std::uint64_t count, std::uint64_t bytes_each) {
        bytes_ += count * bytes_each * std::max<std::size_t>(groups_.size(), 1);
        const std::uint64_t needed = bytes_ + 3 * kept_.size();
        if (!memory_.allows(needed)) memory_.refuse("the DOT graph", needed);
    }

    Text& text_;
    std::string_view rest_;
    std::string kept_;
    std::vector<Group> groups_;
    bool in_attributes_ = false;
    bool closed_ = false;

    std::vector<std::size_t> cuts_;
    bool statement_may_end_ = false;
    bool whole_ = false;

    // For an estimate of the edges that Graphviz will make.
    bool in_list_ = false;
    bool after_subgraph_ = false;
    std::map<std::string, std::uint64_t> subgraph_totals_;
    std::uint64_t* next_total_ = nullptr;
    std::uint64_t operand_ = 0;
    std::uint64_t tails_ = 0;
    std::uint64_t list_tails_ = 0;
    /// Of this piece, and of those before it.
    std::uint64_t bytes_ = 0;
    std::uint64_t earlier_bytes_ = 0;
    MemoryBudget memory_;
};

}  // namespace

ScreenedDot screen_dot(Text& text) {
    text.allow_long_lines();
    return Screen(text).run();
}

}  // namespace kecore::io
