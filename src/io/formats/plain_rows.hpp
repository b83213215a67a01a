#pragma once

// The common rows of a large table, each in one pass: those that could raise no doubt.

#include <array>

#include "io/collector.hpp"
#include "io/formats/runs.hpp"
#include "io/tables/layout.hpp"

namespace kecore::io {

class PlainRows {
public:
    struct Run {
        Collector::NamedEdges edges;
        /// With --where, for each row.
        std::vector<std::uint8_t> passes;
        /// If the ends have groups, for each end.
        std::vector<std::uint32_t> groups;
        /// Of the row at hand.
        std::vector<std::string_view> fields;
        std::array<std::string, 2> joined;

        void clear() {
            edges.clear();
            passes.clear();
            groups.clear();
        }
    };

    PlainRows(const Layout& layout, const Collector& graph)
        : graph_(graph),
          dialect_(layout.dialect),
          headings_(layout.headings),
          layout_(layout.edges) {
        const Ends& ends = layout_.ends;
        for (const std::size_t end : {0, 1}) {
            for (const std::size_t column : ends.prefixes[end])
                needed_ = std::max(needed_, column + 1);
            needed_ = std::max(needed_, ends.columns[end] + 1);
        }
        if (layout_.filter) needed_ = std::max(needed_, layout_.filter->width());
        const auto is_numbered = [](const Cells& row) { return !row.empty() && is_number(row[0]); };
        takes_any_ = !(layout_.type_column && graph.keeps_arcs());
        takes_numbers_ = takes_any_ && ends.columns == EndColumns{0, 1} && !ends.are_joined() &&
                         graph.options().missing.empty() &&
                         std::ranges::none_of(headings_, is_numbered);
        // The last may begin a no-break space.
        for (const unsigned char byte : {dialect_.separator, '\n', '\t', '#', '"', '[', '\xc2'})
            ends_field_[byte] = true;
        ends_field_[' '] = dialect_.separator == ' ' || !dialect_.table;
    }

    /// Adds the first of some whole lines, and gives its bytes. 0, with nothing added, for any
    /// other row.
    std::size_t take(std::string_view lines, Run& run) const {
        if (const std::size_t taken = takes_numbers_ ? take_numbers(lines, run) : 0) return taken;
        return takes_any_ ? take_names(lines, run) : 0;
    }

private:
    [[nodiscard]] bool is_separator(char byte) const {
        return byte == dialect_.separator || (dialect_.separator == ' ' && byte == '\t');
    }

    std::size_t take_numbers(std::string_view lines, Run& run) const {
        std::string_view rest = lines;
        const Digits first = leading_digits(rest);
        if (!is_plain_number(rest, first) || !is_separator(rest[first.length])) return 0;
        rest.remove_prefix(first.length + 1);
        const Digits second = leading_digits(rest);
        if (!is_plain_number(rest, second)) return 0;
        rest.remove_prefix(second.length);
        if (layout_.filter) {
            run.fields.resize(needed_);
            run.fields[0] = {lines.data(), first.length};
            run.fields[1] = {rest.data() - second.length, second.length};
            if (!take_fields(rest, 2, run) || !test(run)) return 0;
        } else if (const std::string_view tail = take_tail(rest); !tail.empty()) {
            const bool fits =
                dialect_.table ? has_room_for(tail) : layout_.width > 2 || trimmed(tail).empty();
            if (!is_separator(tail.front()) || !fits) return 0;
        }
        graph_.queue_edge(run.edges.names, first.value, second.value);
        return lines.size() - rest.size();
    }

    std::size_t take_names(std::string_view lines, Run& run) const {
        std::string_view rest = lines;
        run.fields.resize(needed_);
        if (!take_fields(rest, 0, run) || lines.size() - rest.size() > longest_name) return 0;
        const Fields fields = run.fields;
        const auto begins = [&](const Cells& row) { return !row.empty() && row[0] == fields[0]; };
        const EndColumns columns = layout_.ends.columns;
        if ((columns[0] != 0 && !is_plain_word(fields[0])) ||
            std::ranges::any_of(headings_, begins) || !is_plain_name(fields[columns[0]], 0) ||
            !is_plain_name(fields[columns[1]], 1) || (layout_.filter && !test(run)))
            return 0;
        const auto name = [&](std::size_t end) {
            if (layout_.groups)
                run.groups.push_back(group_key(fields[layout_.groups->columns[end]]));
            return layout_.ends.name(end, fields, fields[columns[end]], run.joined[end]);
        };
        const std::string_view first = name(0);
        graph_.queue_edge(run.edges.names, first, name(1));
        return lines.size() - rest.size();
    }

    /// Takes the rest of the line, and keeps the fields that are needed from `index` on.
    bool take_fields(std::string_view& rest, std::size_t index, Run& run) const {
        const char* next = rest.data();
        for (; index < needed_; ++index) {
            if (index != 0 && !is_separator(*next++)) return false;
            while (dialect_.separator == ' ' && is_blank(*next)) ++next;
            const char* const start = next;
            while (!ends_field_[static_cast<unsigned char>(*next)]) ++next;
            run.fields[index] = trimmed({start, next});
            if (run.fields[index].empty() && (!dialect_.table || dialect_.aligned)) return false;
        }
        rest.remove_prefix(next - rest.data());
        const std::string_view tail = take_tail(rest);
        return tail.empty() ? needed_ <= layout_.width
                            : is_separator(tail.front()) && has_room_for(tail);
    }

    /// For what follows the fields that are needed.
    [[nodiscard]] bool has_room_for(std::string_view tail) const {
        if (!dialect_.table) return needed_ + word_count(tail) <= layout_.width;
        const std::size_t further = std::count(tail.begin(), tail.end(), dialect_.separator);
        return needed_ + further <= layout_.width && tail.find('"') == std::string_view::npos;
    }

    [[nodiscard]] static bool is_plain_word(std::string_view word) {
        return !word.empty() && is_alphanumeric(word.front()) && is_alphanumeric(word.back()) &&
               !is_total_word(word);
    }

    [[nodiscard]] bool is_plain_name(std::string_view name, std::size_t end) const {
        return is_plain_word(name) && !is_missing_word(name) &&
               (!layout_.numeric[end] || is_number(name)) &&
               std::ranges::count(graph_.options().missing, name) == 0;
    }

    /// False for a fault, which the row must be read alone to name.
    bool test(Run& run) const try {
        run.passes.push_back(layout_.filter->holds(run.fields));
        return true;
    } catch (const Malformed&) {
        return false;
    }

    const Collector& graph_;
    Dialect dialect_;
    const std::vector<Cells>& headings_;
    const EdgeLayout& layout_;
    /// How many leading fields bear on an edge.
    std::size_t needed_ = 2;
    bool takes_numbers_ = false;
    bool takes_any_ = false;
    std::array<bool, 256> ends_field_{};
};

}  // namespace kecore::io
