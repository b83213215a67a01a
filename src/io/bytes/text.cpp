#include "io/bytes/text.hpp"

#include <utility>

#include "io/bytes/code_page.hpp"

namespace kecore::io {

Text::Text(ReadFunction read, std::string name, const ReadOptions& options)
    : name_(std::move(name)) {
    try {
        source_ = unpack(ByteSource(std::move(read)), name_, options.member);
        ByteSource& bytes = source_->bytes;
        const std::string encoding =
            options.encoding.empty() ? declared_encoding(bytes) : options.encoding;
        if (!encoding.empty() && !source_->workbook) bytes = transcoded(std::move(bytes), encoding);
        decoder_.emplace(source_->bytes);
    } catch (const Malformed& error) {
        throw error_at(name_, 0, error.what());
    }
}

void Text::read_ahead(std::size_t bytes) {
    if (ahead_.size() > overlap_ || failure_ahead_) return;
    overlap_ = unread_.size() - whole_lines().size();
    ahead_.reserve(overlap_ + 2 * bytes);
    ahead_ = unread_.substr(unread_.size() - overlap_);
    try {
        for (std::string_view more;
             ahead_.size() < overlap_ + bytes && !(more = decoder_->next()).empty();)
            ahead_ += more;
    } catch (...) {
        failure_ahead_ = std::current_exception();
    }
}

bool Text::refill() {
    if (ahead_.size() > overlap_) {
        assert(unread_.size() == overlap_);
        decoded_ += ahead_.size() - std::exchange(overlap_, 0);
        buffer_.swap(ahead_);
        ahead_.clear();
        unread_ = buffer_;
        return true;
    }
    try {
        if (failure_ahead_) std::rethrow_exception(std::exchange(failure_ahead_, nullptr));
        const std::string_view more = decoder_->next();
        decoded_ += more.size();
        at_end_ = more.empty();
        // While a string grows, it exists once and then twice as large.
        const std::size_t needed = 3 * (unread_.size() + more.size());
        if (!memory_.allows(needed)) memory_.refuse("a line as long as the next", needed);
        buffer_.erase(0, buffer_.size() - unread_.size());
        unread_ = buffer_.append(more);
        return !more.empty();
    } catch (const Malformed& error) {
        line_number_ = 0;  // Decoding runs ahead of the lines.
        fail(error.what());
    }
}

std::optional<std::string_view> Text::next_line_after_refill() {
    for (std::size_t searched = unread_.size(); refill(); searched = unread_.size()) {
        const std::size_t end = unread_.find('\n', searched);
        if (end != std::string_view::npos) return take(end, 1);
        if (unread_.size() > longest_line_) {
            ++line_number_;
            fail("the line is longer than the limit of 64 MiB (and a name may have 64 KiB)");
        }
    }
    if (unread_.empty()) return std::nullopt;
    ended_abruptly_ = true;
    return take(unread_.size(), 0);
}

std::string_view Text::next_block() {
    if (unread_.empty()) refill();
    const std::string_view block = unread_;
    unread_.remove_prefix(block.size());
    return block;
}

Sample Text::sample() {
    constexpr std::size_t sample_size = std::size_t{1} << 18;
    while (unread_.size() <= sample_size) {
        if (!refill()) return {.text = unread_, .complete = true};
    }
    // Of a fixed size, so that how a pipe delivers the bytes cannot change the format.
    const std::string_view head = unread_.substr(0, sample_size);
    const std::size_t end = head.rfind('\n');
    return {.text = end == std::string_view::npos ? head : head.substr(0, end + 1)};
}

void Text::fail(std::string_view cause) {
    constexpr std::size_t bytes_worth_checking = std::size_t{16} << 20;
    try {
        if (source_->packed) source_->bytes.drain(bytes_worth_checking);
        if (source_->packed && failure_ahead_) std::rethrow_exception(failure_ahead_);
    } catch (const Malformed& error) {
        throw error_at(name_, 0, error.what());
    }
    throw error_at(member().empty() ? name_ : name_ + '(' + member() + ')', line_number_, cause);
}

}  // namespace kecore::io
