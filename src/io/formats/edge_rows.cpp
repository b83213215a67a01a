// An edge on each row. What the sample could not show is judged here, row by row.

#include <array>

#include "io/formats/plain_rows.hpp"
#include "io/formats/tables.hpp"
#include "io/names/spellings.hpp"

namespace kecore::io {
namespace {

class RowReader {
public:
    RowReader(Text& text, Collector& graph, const Layout& layout)
        : text_(text),
          graph_(graph),
          options_(graph.options()),
          dialect_(layout.dialect),
          headings_(layout.headings),
          layout_(layout.edges),
          splitter_(dialect_, [&text] { return text.next_line(); }),
          plain_(layout, graph),
          started_(layout.lines_above != 0 || options_.header == false) {}

    /// Returns the number of rows with two ends.
    std::size_t read() {
        RunReader(text_, *this, graph_.context().team()).read();
        for (const Oddity& oddity :
             {lone_, endless_, absent_, totals_, marked_, disabled_, repeated_, weighted_, strays_,
              unsplit_, short_, wide_, likely_absent_, maybe_absent_, maybe_comment_, maybe_marked_,
              broken_})
            oddity.report(graph_);
        if (maybe_total_.count() == 1 && edge_rows_ == total_row_) maybe_total_.report(graph_);
        if (const auto& groups = layout_.groups)
            watch_.settle(*graph_.names(), groups->title, groups->joined, graph_);
        if (layout_.filter) graph_.note(filter_note(passed_, edge_rows_));
        return edge_rows_;
    }

    using Run = PlainRows::Run;
    std::size_t take(std::string_view lines, Run& run) const { return plain_.take(lines, run); }
    void complete(Run& run) const { graph_.look_up(run.edges); }
    void commit(Run& run) {
        graph_.resolve(run.edges);
        detail::Array<Vertex>& ends = run.edges.ends;
        for (std::size_t end = 0; end < run.groups.size(); ++end)
            watch_.see(ends[end], run.groups[end]);
        count_rows(ends.size() / 2);
        if (layout_.filter) {
            std::size_t kept = 0;
            for (std::size_t row = 0; row < run.passes.size(); kept += run.passes[row++]) {
                ends[2 * kept] = ends[2 * row];
                ends[2 * kept + 1] = ends[2 * row + 1];
            }
            ends.resize(2 * kept);
            passed_ += kept;
        }
        graph_.add_ends(ends);
    }
    void read_line(std::string_view line) { read_any_row(line); }

private:
    /// Rows that fail --where store nothing, so they need a checkpoint of their own.
    void count_rows(std::size_t count) {
        constexpr std::size_t interval = 1 << 16;
        edge_rows_ += count;
        if (edge_rows_ % interval < count)
            graph_.context().checkpoint({.stage = "reading edges", .done = edge_rows_});
    }

    [[nodiscard]] bool is_known(std::string_view name) const {
        return layout_.names.contains(std::string(trimmed(name)));
    }

    /// A line that begins with # or % may be a comment, an edge that was put out of use, or a row.
    bool skips(std::string_view line) {
        const bool among_rows = started_ || edge_rows_ != 0;
        if (!is_comment(line, dialect_, among_rows)) {
            if (has_comment_mark(line)) marked_.add(text_);
            return declared_separator(line) != '\0';
        }
        if (!has_comment_mark(line) || line.size() < 2 || line[1] == line[0]) return true;
        const bool loose = is_blank(line[1]);
        if (!dialect_.table) {
            const std::string_view first = first_word(line.substr(1));
            const bool like_row = !loose && among_rows &&
                                  (!layout_.numeric[0] || is_known(first_word(line))) &&
                                  (word_count(line) >= 2 || dialect_.marked_names);
            if (like_row && !is_known(first)) maybe_marked_.add(text_);
            if (!loose && among_rows && (!like_row || is_known(first))) disabled_.add(text_);
            return true;
        }
        // A remark has a blank after its commas, and seldom the width of a row.
        const std::size_t end = line.find(dialect_.separator);
        const bool like_row =
            end != line.npos && !layout_.numeric[0] && !is_known(line.substr(1, end - 1)) &&
            line.find(std::string{dialect_.separator, ' '}) == line.npos &&
            std::ranges::count(line, dialect_.separator) + std::size_t{1} == layout_.width;
        if (among_rows && !layout_.numeric[0] && end == line.npos && word_count(line) == 1)
            maybe_marked_.add(text_);
        if (!like_row || !among_rows) return true;
        (options_.format.empty() && !options_.header ? maybe_comment_ : marked_).add(text_);
        return false;
    }

    /// The name at one end, or nothing.
    std::string_view name_at(Fields fields, std::size_t end) {
        const std::size_t column = layout_.ends.columns[end];
        const std::string_view name = column < fields.size() ? fields[column] : "";
        if (name == unsaved_formula) throw Malformed(unsaved_formula_cause());
        if (std::ranges::count(options_.missing, name) != 0) return {};
        if (!is_missing_word(name) || options_.literal || !options_.missing.empty() ||
            splitter_.was_quoted(column))
            return name;
        if (layout_.numeric[end] || layout_.quotes_words) {
            (layout_.quotes_words || has_plain_ids_ ? absent_ : likely_absent_).add(text_);
            return {};
        }
        if (name != "NA" || !has_country_codes_) maybe_absent_.add(text_);
        return name;
    }

    /// "Total" where no name could stand, or beside what no name could be.
    bool is_total(Fields fields, std::string_view first, std::string_view second) {
        if (options_.literal) return false;
        if (first.empty() && fields.size() > 2 && is_total_word(second)) return true;
        if (!is_total_word(fields[0]) && !is_total_word(first)) return false;
        const bool misfit =
            second.empty() ? fields.size() > 1 : is_number(second) && !layout_.numeric[1];
        if (layout_.numeric[0] || (misfit && !is_total_word(second))) return true;
        if (is_number(second) || second.empty()) {
            maybe_total_.add(text_);
            total_row_ = edge_rows_ + (second.empty() ? 0 : 1);
        }
        return false;
    }

    void judge_width(Fields fields) {
        if (fields.size() <= layout_.width) return;
        const bool weight =
            fields.size() == 3 && is_number(fields[2]) && !fields[1].starts_with("00");
        const std::string_view next = fields[layout_.width];
        const bool remark = !dialect_.table && next.find_first_of("{#") == 0 && !is_known(next);
        if (!remark && layout_.filter) {
            throw Malformed(
                "the row has more fields than expected, so --where could test the wrong one; a "
                "name or a decimal comma that holds the separator needs quotes");
        }
        if (!remark)
            (weight && (!dialect_.table || headings_.empty()) ? weighted_ : wide_).add(text_);
    }

    void read_any_row(std::string_view line) {
        if (skips(trimmed(line))) return;
        const std::size_t start = text_.line_number();
        const Fields fields = splitter_.split(line);
        if (fields.empty()) return;
        if (std::ranges::any_of(headings_,
                                [&](const Cells& row) { return std::ranges::equal(fields, row); }))
            return repeated_.add(text_);
        const auto whole_name = [&](std::size_t end) {
            return layout_.ends.name(end, fields, name_at(fields, end), joined_[end]);
        };
        const std::array names{whole_name(0), whole_name(1)};
        if (is_total(fields, names[0], names[1])) return totals_.add(text_);
        judge_width(fields);
        const auto is_stray = [&](std::size_t end) {
            const std::string_view name = names[end];
            // A single letter is a name, as s and t are in a flow network.
            return layout_.numeric[end] && !name.empty() && !is_number(name) &&
                   (name.size() > 1 || !is_alphanumeric(name[0]));
        };
        if ((is_stray(0) || is_stray(1)) && !options_.literal) strays_.add(text_);
        if (text_.line_number() != start &&
            (names[0].find('\n') != line.npos || names[1].find('\n') != line.npos))
            broken_.add(text_);
        if (names[0].empty() || names[1].empty()) return declare_lone(names);
        if (layout_.type_column && graph_.keeps_arcs()) {
            const bool both_ways = *layout_.type_column < fields.size() &&
                                   is_undirected_word(fields[*layout_.type_column]);
            graph_.set_direction(both_ways ? Direction::undirected : Direction::directed);
        }
        add_row(fields, names);
    }

    void add_row(Fields fields, std::array<std::string_view, 2> names) {
        count_rows(1);
        const bool passes = !layout_.filter || layout_.filter->holds(fields);
        passed_ += passes;
        if (passes && !layout_.groups) return graph_.add_named_edge(names[0], names[1]);
        const std::array ends{graph_.mention(names[0], Side::left),
                              graph_.mention(names[1], Side::right)};
        for (std::size_t end = 0; layout_.groups && end < 2; ++end)
            watch_.see(ends[end], group_key(fields[layout_.groups->columns[end]]));
        if (passes) graph_.add_edge(ends[0], ends[1]);
    }

    void declare_lone(std::array<std::string_view, 2> names) {
        if (names[0].empty() && names[1].empty()) return endless_.add(text_);
        const bool joined = splitter_.width() == 1 && !splitter_.was_quoted(0) &&
                            names[0].find_first_of(separators_) != std::string_view::npos;
        const bool remark =
            names[0].find(": ") != std::string_view::npos || word_count(names[0]) > most_words_ + 1;
        const bool unsplit = (joined || remark) && !layout_.numeric[0] && edge_rows_ != 0;
        // Between blanks no field is empty, so a short row may have lost any of them.
        const bool shifted = dialect_.separator == ' ' && splitter_.width() > 1 &&
                             splitter_.width() <= std::ranges::max(layout_.ends.columns) &&
                             layout_.ends.columns[0] == 0;
        (shifted ? short_ : unsplit && !options_.literal ? unsplit_ : lone_).add(text_);
        if (!names[0].empty()) graph_.mention(names[0], Side::left);
        if (!names[1].empty()) graph_.mention(names[1], Side::right);
    }

    /// Those that no name of the sample's edges holds.
    [[nodiscard]] std::string unused_separators() const {
        std::string separators = " \t,;|";
        std::erase_if(separators, [&](char byte) {
            return std::ranges::any_of(layout_.names, [&](const std::string& name) {
                return name.find(byte) != name.npos;
            });
        });
        return separators;
    }

    [[nodiscard]] std::size_t most_words_of_a_name() const {
        std::size_t most = 1;
        for (const std::string& name : layout_.names) most = std::max(most, word_count(name));
        return most;
    }

    Text& text_;
    Collector& graph_;
    const ReadOptions& options_;
    Dialect dialect_;
    const std::vector<Cells>& headings_;
    const EdgeLayout& layout_;
    FieldSplitter splitter_;
    PlainRows plain_;
    bool started_;
    std::string separators_ = unused_separators();
    std::size_t most_words_ = most_words_of_a_name();
    bool has_plain_ids_ = layout_.names.size() > 4 &&
                          std::ranges::all_of(layout_.names, [](const std::string& name) {
                              return name.empty() || as_plain_number(name) || is_missing_word(name);
                          });
    bool has_country_codes_ = std::ranges::all_of(layout_.names, is_country_code);
    std::size_t edge_rows_ = 0;
    std::size_t passed_ = 0;
    std::size_t total_row_ = 0;
    std::array<std::string, 2> joined_;
    GroupWatch watch_;

    static constexpr Likeness sure = Likeness::certain;
    static constexpr Likeness unsure = Likeness::possible;
    static constexpr std::string_view needs_quotes = "such a name needs quotes";
    static constexpr std::string_view name_or_none =
        "if it stands for none, give it to --missing, and if it is a name, --literal";

    Oddity lone_{sure, "had an empty end", "only the other vertex was declared"};
    Oddity endless_{sure, "had neither end", "nothing was declared"};
    Oddity absent_{sure, "had a word such as NA for an end", "--literal reads it as a name"};
    Oddity totals_{sure, "held a total, which is no edge", "--literal reads it as one"};
    Oddity marked_{sure, "began with # or %, which was read as part of a name",
                   "a comment begins with ##"};
    Oddity disabled_{sure, "began with # or %, which makes a comment", needs_quotes};
    Oddity repeated_{sure, "repeated the header or a title", "that is no edge"};
    Oddity weighted_{sure, "had a third field, unlike the first lines", "it was taken as a weight"};

    Oddity strays_{unsure, "had a word where the others have numbers", name_or_none};
    Oddity unsplit_{unsure, "held a single name that looks like several, or like a remark",
                    "if it is meant, give --literal"};
    Oddity short_{unsure, "had too few fields for an edge", "its first was declared as a vertex"};
    Oddity wide_{unsure, "had more fields than expected",
                 "a name that holds the separator needs quotes"};
    Oddity likely_absent_{unsure, "had a word such as NA for an end",
                          "--literal reads it as a name"};
    Oddity maybe_absent_{unsure, "had a word such as NA, which was read as a name", name_or_none};
    Oddity maybe_total_{unsure, "may be a total, but was read like the others",
                        "if that is meant, give --literal"};
    Oddity maybe_comment_{unsure, "began with # or %, but was read as a row, whose shape it has",
                          "a comment begins with ##"};
    Oddity maybe_marked_{
        unsure, "began with # or %, and was read as a comment, though it has the shape of a row",
        needs_quotes};
    Oddity broken_{unsure, "had a name in quotes that runs over several lines",
                   "a quote may be missing"};
};

/// Among numbers, "1e+05" and "100000.0" are 100000.
void merge_respellings(Collector& graph) {
    const SharedNames names = graph.names();
    const Respellings pairs = respelled_numbers(*names);
    if (pairs.empty()) return;
    graph.prefer(Likeness::likely, "the name " + excerpt(names->name(pairs[0].first)),
                 {"a spelling of " + excerpt(names->name(pairs[0].second))},
                 {"another vertex", "--literal"});
    std::vector<Vertex> merged(names->size());
    detail::Array<Vertex> kept;
    auto pair = pairs.begin();
    for (Vertex vertex = 0; vertex < names->size(); ++vertex) {
        if (pair != pairs.end() && pair->first == vertex) {
            ++pair;
        } else {
            merged[vertex] = static_cast<Vertex>(kept.size());
            kept.push_back(vertex);
        }
    }
    for (const auto& [odd, standard] : pairs) merged[odd] = merged[standard];
    graph.renumber(merged, chosen_names(names, std::move(kept)));
}

/// Programs that read to "0 0" or "-1" have that as their last row.
void doubt_end_mark(Collector& graph) {
    const NameStore& names = *graph.names();
    if (names.size() < 3) return;
    const Vertex last = names.size() - 1;
    const std::string name = names.name(last);
    if (!is_one_of(name, "0 -1")) return;
    bool marks = name == "-1";
    bool joined = false;
    graph.for_each_edge([&](const Edge& edge) {
        marks |= edge.first == last;
        joined |= (edge.first == last) != (edge.second == last);
    });
    graph.settle(possible_if(marks && !joined),
                 {"the last vertex has no neighbour, and may only mark the end of the list",
                  "if so, give --missing=" + name + ", and if not, --literal"});
}

}  // namespace

std::size_t read_edge_rows(Text& text, Collector& graph, const Layout& layout) {
    const std::size_t edge_rows = RowReader(text, graph, layout).read();
    if (layout.edges.numeric[0] && layout.edges.numeric[1] && !graph.options().literal) {
        merge_respellings(graph);
        doubt_end_mark(graph);
    }
    return edge_rows;
}

}  // namespace kecore::io
