#pragma once

// Nearly all lines of a large file are plain: they can be parsed without knowing those before them.
// Threads parse such lines in runs, while one unpacks what follows. The runs are then taken in
// order, and each other line is read alone, so that vertices and messages are as if all were.

#include <vector>

#include "graph/adjacency.hpp"
#include "io/bytes/text.hpp"
#include "support/team.hpp"

namespace kecore::io {

/// Takes a number from 1 to `count` off some lines, with a blank after it but no line end, and
/// gives it less one. Gives no_vertex, and takes nothing, for anything else.
[[gnu::always_inline]] inline Vertex take_plain_vertex(std::string_view& rest,
                                                       std::uint64_t count) {
    const auto [id, length] = leading_digits(rest);
    const char next = rest[length];
    if (id - 1 >= count || (next != '\n' && !is_blank(next))) return detail::no_vertex;
    rest.remove_prefix(length + (next != '\n'));
    return static_cast<Vertex>(id - 1);
}

/// As take_line(), for lines that all have their ends, and quicker if nothing is left of this one.
[[gnu::always_inline]] inline std::string_view take_tail(std::string_view& rest) {
    const std::string_view tail(rest.data(), rest.front() == '\n' ? 0 : rest.find('\n'));
    rest.remove_prefix(tail.size() + 1);
    return tail;
}

/// Reads all that is left of `text` with a `reader`, which has:
///
///   Run                       what plain lines hold, with clear()
///   take(lines, run) const    adds the first line to `run` and gives its bytes, or 0 if not plain
///   complete(run) const       does what more a thread can do for the run
///   commit(run)               adds it to the graph
///   read_line(line)           reads any line, at which the text then is
template <class Reader>
class RunReader {
public:
    RunReader(Text& text, Reader& reader, detail::Team& team)
        : text_(text), reader_(reader), team_(team) {}

    void read() {
        do {
            split(text_.whole_lines());
            // A short file is not worth a thread, or a large buffer.
            const bool is_long = !text_.is_at_end();
            team_.for_chunks(
                is_long ? 1 + count_ : 0, 1, [&](std::size_t task, std::size_t, unsigned) {
                    task == 0 ? text_.read_ahead(block_size) : parse(pieces_[task - 1]);
                });
            for (Piece& piece : std::span(pieces_).first(count_)) finish(piece, is_long);
        } while (read_seam());
    }

private:
    /// Both small enough for the cache, and large enough to share.
    static constexpr std::size_t piece_size = 1 << 15;
    static constexpr std::size_t block_size = 1 << 20;

    struct alignas(64) Piece {
        std::string_view lines;
        std::size_t end = 0;
        /// The plain lines at its front.
        typename Reader::Run run;
        std::size_t count = 0;
        std::size_t bytes = 0;
    };

    void split(std::string_view lines) {
        std::size_t offset = text_.offset();
        for (count_ = 0; !lines.empty(); ++count_) {
            if (count_ == pieces_.size()) pieces_.emplace_back();
            Piece& piece = pieces_[count_];
            piece.lines =
                lines.substr(0, lines.find('\n', std::min(piece_size, lines.size() - 1)) + 1);
            piece.end = offset += piece.lines.size();
            lines.remove_prefix(piece.lines.size());
        }
    }

    void parse(Piece& piece) const {
        piece.run.clear();
        std::size_t count = 0;
        std::string_view left = piece.lines;
        for (std::size_t taken = 0; !left.empty() && (taken = reader_.take(left, piece.run)) != 0;
             ++count)
            left.remove_prefix(taken);
        piece.count = count;
        piece.bytes = piece.lines.size() - left.size();
        if (count != 0) reader_.complete(piece.run);
    }

    /// A line that is read alone may go on to others, even into the next piece.
    void finish(Piece& piece, bool parsed) {
        for (; text_.offset() < piece.end; parsed = false) {
            const std::size_t left = piece.end - text_.offset();
            if (!parsed || left != piece.lines.size()) {
                piece.lines.remove_prefix(piece.lines.size() - left);
                parse(piece);
            }
            text_.skip_lines(piece.count, piece.bytes);
            if (piece.count != 0) reader_.commit(piece.run);
            if (piece.bytes < left) reader_.read_line(text_.next_line().value_or(""));
        }
    }

    /// The line between two blocks, or the last. False if there is none.
    bool read_seam() {
        const auto line = text_.next_line();
        if (!line) return false;
        const std::string whole = std::string(*line) + '\n';
        seam_.lines = whole;
        parse(seam_);
        seam_.count == 1 ? reader_.commit(seam_.run) : reader_.read_line(*line);
        return true;
    }

    Text& text_;
    Reader& reader_;
    detail::Team& team_;
    std::vector<Piece> pieces_;
    std::size_t count_ = 0;
    Piece seam_;
};

}  // namespace kecore::io
