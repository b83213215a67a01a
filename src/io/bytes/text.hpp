#pragma once

#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "io/bytes/decoder.hpp"
#include "io/bytes/unpack.hpp"
#include "io/memory.hpp"
#include "io/messages.hpp"
#include "io/remarks.hpp"

namespace kecore::io {

/// The beginning of a text.
struct Sample {
    /// Whole lines, unless the first is longer than a sample.
    std::string_view text;
    /// Whether that is all there is.
    bool complete = false;
};

[[nodiscard]] inline Doubt doubt_of_code_page() {
    return {"bytes that are not UTF-8 were read as Windows-1252",
            "--encoding names another code page"};
}

/// A file, unpacked and decoded, by lines or by blocks. It holds only the current line and two
/// blocks. A view is valid until the next call. Failures are thrown as InputError.
class Text {
public:
    /// `name` is for messages, and hints at the format. Of the options it obeys `member` and
    /// `encoding`.
    Text(ReadFunction read, std::string name, const ReadOptions& options = {});
    /// A file, or standard input for "-".
    explicit Text(const std::string& path) : Text(open_file(path), display_name(path)) {}
    Text(const Text&) = delete;
    Text& operator=(const Text&) = delete;

    /// Without its line end. Nothing after the last.
    [[nodiscard]] std::optional<std::string_view> next_line() {
        const std::size_t end = unread_.find('\n');
        if (end == std::string_view::npos) return next_line_after_refill();
        return take(end, 1);
    }

    /// The lines that are at hand, each with its line end. Consumes nothing, and may be empty.
    [[nodiscard]] std::string_view whole_lines() const {
        return unread_.substr(0, unread_.rfind('\n') + 1);
    }
    /// Consumes the first `count` of those, which have so many `bytes`.
    void skip_lines(std::size_t count, std::size_t bytes) {
        unread_.remove_prefix(bytes);
        line_number_ += count;
    }
    /// How many bytes of text have been consumed.
    [[nodiscard]] std::size_t offset() const { return decoded_ - unread_.size(); }

    /// Prepares about so many `bytes` of what follows, and leaves every view valid. So other
    /// threads may parse meanwhile. A failure waits until the text gets there.
    void read_ahead(std::size_t bytes);
    /// Whether nothing follows what is at hand.
    [[nodiscard]] bool is_at_end() const { return at_end_; }

    /// For formats that are not made of lines, which call set_line themselves. Empty at the end.
    [[nodiscard]] std::string_view next_block();

    /// Consumes nothing. To be called before reading.
    [[nodiscard]] Sample sample();

    /// Lets a line take what memory allows, for formats with a graph or a whole list on one line.
    void allow_long_lines() { longest_line_ = SIZE_MAX; }

    /// Of the last line read, from 1.
    [[nodiscard]] std::size_t line_number() const { return line_number_; }
    void set_line(std::size_t number) { line_number_ = number; }

    /// Whether the last line had no line end.
    [[nodiscard]] bool ended_abruptly() const { return ended_abruptly_; }
    [[nodiscard]] bool used_code_page() const { return decoder_->used_code_page(); }
    /// The bytes of an Office document, which has no text until it is unpacked. Null for others.
    [[nodiscard]] ByteSource* workbook() { return source_->workbook ? &source_->bytes : nullptr; }
    /// The path within the archive, if there is one.
    [[nodiscard]] const std::string& member() const { return source_->member; }
    /// The name of the innermost file.
    [[nodiscard]] const std::string& file_name() const {
        return member().empty() ? name_ : member();
    }

    /// Throws InputError for the current line, or for the damaged packing that explains it.
    [[noreturn]] void fail(std::string_view cause);

private:
    std::string_view take(std::size_t length, std::size_t line_end) {
        const std::string_view line(unread_.data(), length);
        unread_.remove_prefix(length + line_end);
        ++line_number_;
        return line;
    }

    std::optional<std::string_view> next_line_after_refill();
    /// Adds to `unread_`. False at the end.
    bool refill();

    std::string name_;
    std::optional<Unpacked> source_;
    std::optional<Decoder> decoder_;
    std::string buffer_;
    /// The end of `buffer_`.
    std::string_view unread_;
    std::size_t decoded_ = 0;
    bool at_end_ = false;
    /// The next buffer. It begins with a copy of the `overlap_` bytes of an unfinished line.
    std::string ahead_;
    std::size_t overlap_ = 0;
    std::exception_ptr failure_ahead_;
    std::size_t line_number_ = 0;
    std::size_t longest_line_ = std::size_t{64} << 20;
    bool ended_abruptly_ = false;
    MemoryBudget memory_;
};

}  // namespace kecore::io
