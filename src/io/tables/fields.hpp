#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kecore::io {

/// How the fields of a row are written.
struct Dialect {
    /// A blank stands for any run of blanks and tabs.
    char separator = ' ';
    /// In a table quotes may span lines. In an edge list a comment may follow the names.
    bool table = false;
    /// A run of tabs counts as one, so that no field is empty.
    bool aligned = false;
    /// Names begin with # or %, as hashtags do, even in the first row.
    bool marked_names = false;
    /// A row has so many fields even if it leaves out the empty ones at its end.
    std::size_t least_width = 0;
};

/// The offset of the first `separator` that is not within an index, as in x[0.0,Liq].
[[nodiscard]] std::size_t find_separator(std::string_view text, char separator);

/// The separator that a line such as Excel's "sep=;" names, or '\0'.
[[nodiscard]] char declared_separator(std::string_view line);

/// Whether a trimmed line is a comment, or a rule or fence as Markdown has them. Below the first
/// row of a table, "#tag,b" is a row.
[[nodiscard]] bool is_comment(std::string_view line, Dialect dialect, bool below_first_row);

/// Splits rows into trimmed fields, with the quotes of RFC 4180. Within quotes, \" is a quote
/// too where it could not close them.
class FieldSplitter {
public:
    using NextLine = std::function<std::optional<std::string_view>()>;

    /// `next_line` is called while a quote of a table is open.
    FieldSplitter(Dialect dialect, NextLine next_line)
        : dialect_(dialect), next_line_(std::move(next_line)) {}

    /// Without empty fields at the end. Valid until the next call. Throws Malformed.
    const std::vector<std::string_view>& split(std::string_view line);

    /// Of the last row, with its empty fields.
    [[nodiscard]] std::size_t width() const { return width_; }
    [[nodiscard]] bool was_quoted(std::size_t field) const {
        return field < quoted_.size() && quoted_[field];
    }

private:
    void split_at(char separator, std::string_view line);
    /// These take one field and its separator.
    std::string_view take_bare(std::string_view& rest, char separator) const;
    bool take_quoted(std::string_view& rest, char separator);

    Dialect dialect_;
    NextLine next_line_;
    std::vector<std::string_view> fields_;
    /// The fields of a row with quotes, one after the other.
    std::string unquoted_;
    std::vector<std::size_t> ends_;
    std::vector<bool> quoted_;
    std::size_t width_ = 0;
};

}  // namespace kecore::io
