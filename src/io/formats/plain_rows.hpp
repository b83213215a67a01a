#pragma once

// The common rows of a large table, each in one pass: two ends that could raise no doubt.

#include <array>

#include "io/collector.hpp"
#include "io/formats/runs.hpp"
#include "io/tables/layout.hpp"

namespace kecore::io {

class PlainRows {
public:
    PlainRows(const Layout& layout, const Collector& graph)
        : graph_(graph),
          dialect_(layout.dialect),
          headings_(layout.headings),
          width_(layout.edges.width) {
        const EdgeLayout& edges = layout.edges;
        const bool plain = edges.ends == EndColumns{0, 1} && graph.options().missing.empty() &&
                           !(edges.type_column && graph.keeps_arcs());
        const auto is_numbered = [](const Cells& row) { return !row.empty() && is_number(row[0]); };
        takes_numbers_ = plain && std::ranges::none_of(headings_, is_numbered);
        takes_words_ = plain && !edges.numeric[0] && !edges.numeric[1];
        for (const unsigned char byte : {dialect_.separator, '\t', '#'}) ends_word_[byte] = true;
        ends_word_[' '] = dialect_.separator == ' ' || !dialect_.table;
    }

    /// Queues the first of some whole lines, and gives its bytes. 0, with nothing queued, for any
    /// other row.
    std::size_t take(std::string_view lines, NameQueue& names) const {
        if (const std::size_t taken = takes_numbers_ ? take_numbers(lines, names) : 0) return taken;
        const std::size_t length = takes_words_ ? lines.find('\n') : 0;
        return length != 0 && take_words(lines.substr(0, length), names) ? length + 1 : 0;
    }

private:
    [[nodiscard]] bool is_separator(char byte) const {
        return byte == dialect_.separator || (dialect_.separator == ' ' && byte == '\t');
    }

    std::size_t take_numbers(std::string_view lines, NameQueue& names) const {
        std::string_view rest = lines;
        const Digits first = leading_digits(rest);
        if (!is_plain_number(rest, first) || !is_separator(rest[first.length])) return 0;
        rest.remove_prefix(first.length + 1);
        const Digits second = leading_digits(rest);
        if (!is_plain_number(rest, second)) return 0;
        rest.remove_prefix(second.length);
        const std::string_view tail = take_tail(rest);
        if (!tail.empty() && (!is_separator(tail.front()) || !is_plain_tail(tail))) return 0;
        graph_.queue_edge(names, first.value, second.value);
        return lines.size() - rest.size();
    }

    bool take_words(std::string_view rest, NameQueue& names) const {
        if (rest.size() > longest_name) return false;
        const std::string_view first = take_name(rest);
        if (first.empty() || rest.empty()) return false;
        rest.remove_prefix(1);
        const std::string_view second = take_name(rest);
        const bool fits =
            rest.empty() || (dialect_.table ? is_plain_tail(rest) : 2 + word_count(rest) <= width_);
        const auto begins = [&](const Cells& row) { return !row.empty() && row[0] == first; };
        if (second.empty() || !fits || std::ranges::any_of(headings_, begins)) return false;
        graph_.queue_edge(names, first, second);
        return true;
    }

    /// Empty unless it is a plain one.
    std::string_view take_name(std::string_view& rest) const {
        const auto ends = [&](unsigned char byte) { return ends_word_[byte]; };
        const std::string_view name(rest.begin(), std::ranges::find_if(rest, ends));
        rest.remove_prefix(name.size());
        const bool plain = !name.empty() && is_alphanumeric(name.front()) &&
                           is_alphanumeric(name.back()) &&
                           (rest.empty() || is_separator(rest.front())) && !is_missing_word(name) &&
                           !is_total_word(name);
        return plain ? name : std::string_view();
    }

    [[nodiscard]] bool is_plain_tail(std::string_view tail) const {
        if (!dialect_.table) return width_ > 2 || trimmed(tail).empty();
        const std::size_t further = std::count(tail.begin(), tail.end(), dialect_.separator);
        return 2 + further <= width_ && tail.find('"') == std::string_view::npos;
    }

    const Collector& graph_;
    Dialect dialect_;
    const std::vector<Cells>& headings_;
    std::size_t width_;
    bool takes_numbers_ = false;
    bool takes_words_ = false;
    std::array<bool, 256> ends_word_{};
};

}  // namespace kecore::io
