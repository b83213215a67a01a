// A separator must split the lines alike. Where several do, the right one makes names recur.

#include "io/tables/dialect.hpp"

#include <map>
#include <utility>

#include "io/messages.hpp"

namespace kecore::io {
namespace {

using Lines = std::vector<std::string_view>;

/// A quote opens only at the beginning of a field.
class QuoteTracker {
public:
    /// Whether the byte is within quotes.
    bool pass(char byte) {
        if (byte == '"' && !(quoted_ && previous_ == '\\'))
            quoted_ =
                !quoted_ && std::string_view(" \t,;|\"").find(previous_) != std::string_view::npos;
        previous_ = byte;
        return quoted_;
    }

private:
    bool quoted_ = false;
    char previous_ = ' ';
};

/// The first lines with content. Those that a quote runs over count as one.
Lines records_of(std::string_view sample) {
    const Lines lines = content_lines(sample, 500);
    Lines records;
    for (std::size_t first = 0, last = 0; first < lines.size(); first = ++last) {
        QuoteTracker quotes;
        const auto ends_open = [&](std::string_view line) {
            for (const char byte : line.substr(line.find('"') == line.npos ? line.size() : 0))
                quotes.pass(byte);
            return quotes.pass(' ');
        };
        while (last < lines.size() && ends_open(lines[last])) ++last;
        if (last == lines.size()) last = first;
        records.emplace_back(lines[first].data(), lines[last].data() + lines[last].size());
    }
    return records;
}

/// How many separators stand outside quotes and indices, and before some text.
std::size_t separator_count(std::string_view line, char separator) {
    std::size_t next = find_separator(line, separator);
    if (next == line.npos) return 0;
    std::size_t count = 0;
    std::size_t pending = 0;
    QuoteTracker quotes;
    for (std::size_t offset = 0; offset < line.size(); ++offset) {
        if (!quotes.pass(line[offset]) && offset == next) {
            ++pending;
        } else if (!is_blank(line[offset])) {
            count += std::exchange(pending, 0);
        }
        if (offset != next) continue;
        const std::size_t ahead = find_separator(line.substr(offset + 1), separator);
        next = ahead == line.npos ? ahead : offset + 1 + ahead;
    }
    return count;
}

/// Whether this separator shows a header, or first two columns that share names.
bool links_names(const Sample& sample, char separator) {
    const TableSample table =
        sample_table(sample, {.separator = separator, .table = separator != ' '});
    return !table.rows.empty() && (named_ends(table.rows[0].cells) ||
                                   Column(table.rows, 0).shared(Column(table.rows, 1)) != 0);
}

Reading split_at(char separator) {
    if (separator == ' ') return {"split at blanks", "--format edgelist"};
    if (separator == '\t') return {"split at tabs", "--format tsv"};
    return {"split at " + excerpt({&separator, 1}),
            "it a first line " + excerpt(std::string("sep=") + separator)};
}

/// How well a separator explains the lines.
struct Fit {
    char separator = '\0';
    /// Lines that have it, and how many of them have it the commonest number of times.
    std::size_t with = 0;
    std::size_t alike = 0;
    std::size_t columns = 0;
    /// Lines of several words that lack it: before the first that has it, and after.
    std::size_t titles = 0;
    std::size_t against = 0;
    bool linked = false;

    [[nodiscard]] bool viable() const {
        return 4 * against < with && titles <= std::min(most_titles, 2 * with);
    }
};

Fit fit_of(const Lines& lines, char separator) {
    Fit fit{.separator = separator};
    std::map<std::size_t, std::size_t> lines_by_count;
    for (const std::string_view line : lines) {
        if (const std::size_t count = separator_count(line, separator); count != 0) {
            ++fit.with;
            if (++lines_by_count[count] < fit.alike) continue;
            fit.alike = lines_by_count[count];
            fit.columns = count + 1;
        } else if (word_count(line) > 1 && line.find(separator) == std::string_view::npos) {
            ++(fit.with == 0 ? fit.titles : fit.against);
        }
    }
    return fit;
}

Fit best_fit(const Sample& sample, const Lines& lines, bool prefers_tabs, Remarks& remarks) {
    std::vector<Fit> fits;
    for (const char separator : {'\t', ';', '|', ','}) fits.push_back(fit_of(lines, separator));
    const std::size_t most =
        std::ranges::max(fits, {}, [](const Fit& fit) { return fit.viable() ? fit.with : 0; }).with;
    std::erase_if(fits, [&](const Fit& fit) { return !fit.viable() || 2 * fit.with <= most; });
    if (fits.size() < 2) return fits.empty() ? Fit{} : fits[0];

    // Tabs that only pad another separator, as in "a,<tab>b", are no separators.
    const auto pads = [](std::string_view line) {
        return line.find_first_of(",;|") + 1 == line.find('\t');
    };
    const bool tabs_first = prefers_tabs && !std::ranges::all_of(lines, pads);
    // Commas that a blank follows belong to names such as "Doe, J.".
    const auto in_names = [&](const Fit& fit) {
        return fit.separator == ',' && lines.back().find(", ") != std::string_view::npos;
    };
    for (Fit& fit : fits) fit.linked = links_names(sample, fit.separator);
    const auto rank = [&](const Fit& fit) {
        const bool tabs = fit.separator == '\t';
        return std::tuple(fit.linked, tabs && tabs_first, fit.alike, !tabs, !in_names(fit),
                          fit.columns);
    };
    std::ranges::stable_sort(fits, std::greater(), rank);
    const Fit& best = fits[0];
    const Fit& rival = fits[1];
    const std::string_view line = lines.back();
    const std::string_view ends =
        line.substr(0, line.find(best.separator, line.find(best.separator) + 1));
    const bool close = !best.linked && rival.alike >= best.alike && !in_names(rival) &&
                       !pads(line) && separator_count(ends, rival.separator) != 0;
    remarks.prefer(possible_if(close), "each line", split_at(rival.separator),
                   split_at(best.separator));
    return best;
}

/// Whether the separator shows only in what follows two names: "a b 0,5" or "a b {'x': 1, ...}".
bool only_in_attributes(std::string_view line, char separator) {
    if (take_word(line).find(separator) != line.npos) return false;
    if (take_word(line).find(separator) != line.npos) return false;
    const std::string_view third = take_word(line);
    return third.empty() || third.starts_with('{') || third.starts_with('#') || is_number(third);
}

/// Whether blanks explain the lines better than `fit`, whose separator is then part of names.
bool blanks_fit_better(const Sample& sample, const Lines& lines, const Fit& fit, Remarks& remarks) {
    const char separator = fit.separator;
    if (std::ranges::all_of(lines, [&](auto line) { return only_in_attributes(line, separator); }))
        return true;
    const std::size_t words = word_count(lines.front());
    const auto splits_at_blanks = [&](std::string_view line) {
        return word_count(line) == words && line.find(std::string{separator, ' '}) == line.npos &&
               line.find(std::string{' ', separator}) == line.npos && !line.starts_with('"');
    };
    if (words < 2 || !std::ranges::all_of(lines, splits_at_blanks)) return false;
    const auto names_alike = [&](std::string_view line) {
        const std::size_t first = separator_count(take_word(line), separator);
        return first != 0 && first == separator_count(take_word(line), separator);
    };
    if (fit.alike == lines.size() && !std::ranges::all_of(lines, names_alike)) return false;
    const bool linked = links_names(sample, ' ');
    if (linked != links_names(sample, separator)) return linked;
    return remarks.prefer(Likeness::likely, "each line", split_at(' '),
                          {split_at(separator).what, "--format csv"});
}

/// A header, also one such as "#Drug<tab>Gene", or a quote that runs over several lines.
bool has_marks_of_table(std::string_view sample, const Lines& lines) {
    const auto is_broken = [](std::string_view line) {
        return line.find('\n') != line.npos &&
               separator_count(line.substr(0, line.find('\n')), '\t') != 0;
    };
    if (std::ranges::any_of(lines, is_broken)) return true;
    if (is_number(first_word(lines.back()))) return false;
    const std::string_view line = take_line(sample);
    const bool marked = line.starts_with('#') && first_word(line).size() > 1 &&
                        separator_count(line, '\t') == separator_count(lines.back(), '\t');
    const TableSample top = sample_table({line}, {.separator = '\t'});
    return marked || (!top.rows.empty() && has_column_words(top.rows[0].cells));
}

/// A mark right before the second name of a row shows that marks do not always begin comments.
bool has_marked_names(std::string_view sample, char separator) {
    for (int count = 0; count < 1000 && !sample.empty(); ++count) {
        std::string_view line = trimmed(take_line(sample));
        const std::size_t end = separator == ' ' ? line.find_first_of(" \t") : line.find(separator);
        if (end == line.npos ||
            (has_comment_mark(line) && (end == 1 || is_blank(line[1]) || line[1] == line[0])))
            continue;
        const std::string_view second = first_word(line.substr(end + 1));
        // After a number it begins a remark.
        if (second.size() > 1 && has_comment_mark(second) && second[1] != second[0] &&
            !is_missing_word(second.substr(0, second.find(separator))) &&
            !is_number(line.substr(0, end)))
            return true;
    }
    return false;
}

/// Tabs make a table where names hold blanks or ends are empty, and else only space an edge list.
Dialect tab_dialect(const Lines& lines, const Fit& fit, bool table, Remarks& remarks) {
    bool blank_names = false;
    bool empty_ends = false;
    bool two_numbers = true;
    bool always_indented = true;
    bool surplus_tabs = false;
    for (const std::string_view line : lines) {
        const std::size_t tab = line.find('\t');
        if (tab == std::string_view::npos) continue;
        const std::string_view first = line.substr(0, tab);
        const std::string_view second = line.substr(tab + 1, line.find('\t', tab + 1) - tab - 1);
        blank_names |= word_count(first) > 1 || word_count(second.substr(0, second.find(" #"))) > 1;
        const bool empty_end = first.empty() || (second.empty() && word_count(line) > 1);
        empty_ends |= empty_end;
        surplus_tabs |= empty_end && separator_count(line, '\t') >= fit.columns;
        always_indented &= first.empty() || second.empty();
        std::string_view rest = line;
        two_numbers &= take_integer(rest) && take_integer(rest) && word_count(rest) <= 1;
    }
    if (blank_names && two_numbers && !table) {
        remarks.note("The lines were split at blanks too; --format tsv splits them only at tabs.");
        return {};
    }
    const bool aligned = !table && (surplus_tabs || always_indented);
    return {.separator = '\t',
            .table = table || blank_names || (empty_ends && !aligned),
            .aligned = aligned};
}

Dialect choose_separator(const Sample& sample, std::string_view kind, bool forced,
                         Remarks& remarks) {
    const bool table = kind != "edgelist";
    Lines lines = records_of(sample.text);
    // Every row may begin with a mark.
    for (std::string_view rest = sample.text; lines.empty() && !rest.empty();) {
        const std::string_view line = take_line(rest);
        if (rest.empty()) lines.push_back(line);
    }
    if (lines.empty()) return {.separator = kind == "csv" ? ',' : '\t', .table = table};
    if (const char declared = declared_separator(lines.front()); declared != '\0')
        return {.separator = declared, .table = declared != ' '};
    if (forced && kind == "tsv") return {.separator = '\t', .table = true};

    const Fit fit =
        forced && !table ? fit_of(lines, '\t') : best_fit(sample, lines, !forced, remarks);
    if (!fit.viable())
        return forced && table ? Dialect{.separator = ',', .table = true} : Dialect{};
    if (fit.separator == '\t')
        return tab_dialect(lines, fit, table || (!forced && has_marks_of_table(sample.text, lines)),
                           remarks);
    if (kind != "csv" && blanks_fit_better(sample, lines, fit, remarks)) return {};
    return {.separator = fit.separator, .table = true};
}

}  // namespace

Dialect detect_dialect(const Sample& sample, std::string_view kind, bool forced, Remarks& remarks) {
    Dialect dialect = choose_separator(sample, kind, forced, remarks);
    dialect.marked_names = has_marked_names(sample.text, dialect.separator);
    return dialect;
}

}  // namespace kecore::io
