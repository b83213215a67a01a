#include "io/tables/fields.hpp"

#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

constexpr std::size_t most_fields = std::size_t{1} << 24;
constexpr std::size_t longest_quote = std::size_t{64} << 20;

/// Spreadsheets keep the no-break spaces of text that was pasted from the web.
std::string_view without_padding(std::string_view field) {
    constexpr std::string_view no_break_space = "\xc2\xa0";
    field = trimmed(field);
    while (field.starts_with(no_break_space)) field = trimmed(field.substr(2));
    while (field.ends_with(no_break_space)) field = trimmed(field.substr(0, field.size() - 2));
    return field;
}

void skip_padding(std::string_view& rest, char separator) {
    while (!rest.empty() && is_blank(rest.front()) &&
           (separator == ' ' || rest.front() != separator)) {
        rest.remove_prefix(1);
    }
}

/// After a closing quote. False if something else follows it.
bool take_separator(std::string_view& rest, char separator) {
    if (separator == ' ') return rest.empty() || is_blank(rest.front());
    skip_padding(rest, separator);
    if (rest.empty()) return true;
    if (rest.front() != separator) return false;
    rest.remove_prefix(1);
    return true;
}

}  // namespace

std::size_t find_separator(std::string_view text, char separator) {
    const std::size_t end = text.find(separator);
    if (end == text.npos || separator != ',') return end;
    const std::size_t open = text.substr(0, end).find_last_of("[]");
    if (open == text.npos || open == 0 || text[open] != '[' || is_blank(text[open - 1])) return end;
    const std::size_t close = text.find_first_of("[]\"", end);
    if (close == text.npos || text[close] != ']') return end;
    // Further indices may follow, as in b[1,2].x[3,4].
    bool within = false;
    for (std::size_t next = close + 1; next < text.size(); ++next) {
        if (text[next] == separator && !within) return next;
        within = text[next] == '[' || (within && text[next] != ']');
    }
    return within ? end : text.npos;
}

char declared_separator(std::string_view line) {
    if (line.starts_with('"')) line.remove_prefix(1);
    if (line.size() < 5 || line[3] != '=' || lowercase(line.substr(0, 3)) != "sep") return '\0';
    const bool alone = line.find_first_not_of(std::string{line[4], '"', ' '}, 4) == line.npos;
    return alone && line[4] != '"' && static_cast<signed char>(line[4]) > 0 ? line[4] : '\0';
}

bool is_comment(std::string_view line, Dialect dialect, bool below_first_row) {
    if (line.starts_with("```")) return line.find(dialect.separator) == line.npos;
    if (!has_comment_mark(line))
        return line.find_first_not_of("-=+|: \t") == line.npos &&
               (line.find("---") != line.npos || line.find("===") != line.npos);
    const bool tight = line.size() > 1 && !is_blank(line[1]) && line[1] != line[0];
    const bool has_cells =
        dialect.separator == ' ' ? word_count(line) > 1 : line.find(dialect.separator) != line.npos;
    if (!tight || !has_cells) return true;
    const bool disabled_edge = line.find_first_not_of("0123456789.,;| \t", 1) == line.npos;
    return !dialect.marked_names && (!dialect.table || !below_first_row || disabled_edge);
}

std::string_view FieldSplitter::take_bare(std::string_view& rest, char separator) const {
    if (separator == ' ') return take_word(rest);
    std::string_view field = rest.substr(0, find_separator(rest, separator));
    rest.remove_prefix(std::min(field.size() + 1, rest.size()));
    if (const std::size_t comment = dialect_.table ? field.npos : field.find(" #");
        comment != field.npos) {
        field = field.substr(0, comment);
        rest = {};
    }
    return without_padding(field);
}

/// False, with nothing taken, if the quote is a stray one and so part of the name.
bool FieldSplitter::take_quoted(std::string_view& rest, char separator) {
    const std::size_t start = unquoted_.size();
    std::string_view inside = rest.substr(1);
    bool escapes = false;
    while (true) {
        const std::size_t quote = inside.find('"');
        unquoted_ += inside.substr(0, quote);
        if (quote != std::string_view::npos) {
            const bool after_backslash = quote != 0 && inside[quote - 1] == '\\';
            inside.remove_prefix(quote + 1);
            std::string_view ahead = inside;
            if (after_backslash && inside.find('"') != inside.npos &&
                (escapes || (!inside.starts_with('"') && !take_separator(ahead, separator)))) {
                escapes = true;
                unquoted_.back() = '"';
                continue;
            }
            if (!inside.starts_with('"')) break;
            unquoted_ += '"';
            inside.remove_prefix(1);
        } else if (!dialect_.table) {
            unquoted_.resize(start);
            return false;
        } else {
            const auto line = unquoted_.size() < longest_quote ? next_line_() : std::nullopt;
            if (!line) {
                throw Malformed("the quote before " + excerpt(unquoted_.substr(start, 30)) +
                                " is never closed");
            }
            unquoted_ += '\n';
            inside = *line;
        }
    }
    if (take_separator(inside, separator)) {
        rest = inside;
        return true;
    }
    const std::string_view held = std::string_view(unquoted_).substr(start);
    if (dialect_.table && held.find_first_of(std::string{separator, '\n'}) != held.npos) {
        throw Malformed("text follows the closing quote of " + excerpt(held));
    }
    unquoted_.resize(start);
    return false;
}

void FieldSplitter::split_at(char separator, std::string_view line) {
    fields_.clear();
    unquoted_.clear();
    ends_.clear();
    quoted_.clear();
    const bool ends_empty =
        dialect_.table && line.substr(0, line.find_last_not_of(' ') + 1).ends_with(separator);
    const bool has_quotes = line.find('"') != std::string_view::npos;
    while (true) {
        skip_padding(line, dialect_.aligned ? ' ' : separator);
        const bool comment = !dialect_.table && line.starts_with('#') && first_word(line) == "#";
        if (line.empty() || comment) break;
        if (fields_.size() + ends_.size() == most_fields)
            throw Malformed("the row has more than the limit of 16,777,216 fields");
        if (!has_quotes) {
            fields_.push_back(take_bare(line, separator));
            continue;
        }
        quoted_.push_back(line.starts_with('"') && take_quoted(line, separator));
        if (!quoted_.back()) unquoted_ += take_bare(line, separator);
        ends_.push_back(unquoted_.size());
    }
    std::size_t start = 0;
    for (const std::size_t end : ends_) {
        fields_.push_back(without_padding(std::string_view(unquoted_).substr(start, end - start)));
        start = end;
    }
    width_ = fields_.size() + (ends_empty ? 1 : 0);
    if (width_ != 0) width_ = std::max(width_, dialect_.least_width);
    while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
}

const std::vector<std::string_view>& FieldSplitter::split(std::string_view line) {
    const bool lacks_tabs = !dialect_.table && trimmed(line).find('\t') == std::string_view::npos;
    split_at(lacks_tabs ? ' ' : dialect_.separator, line);
    return fields_;
}

}  // namespace kecore::io
