#include "io/markup/sheet.hpp"

#include <utility>

#include "io/names/name_table.hpp"

namespace kecore::io {
namespace {

constexpr std::size_t most_rows = std::size_t{1} << 20;
constexpr std::size_t most_columns = std::size_t{1} << 14;

/// The row and column of "B7".
std::pair<std::size_t, std::size_t> parse_reference(std::string_view reference) {
    std::size_t column = 0;
    for (;
         !reference.empty() && reference[0] >= 'A' && reference[0] <= 'Z' && column <= most_columns;
         reference.remove_prefix(1))
        column = 26 * column + (reference[0] - 'A' + 1);
    return {leading_digits(reference).value, column};
}

/// A cell that begins with # is no comment, so it gets quotes too.
std::string as_field(std::string_view text) {
    if (text.find_first_of(",\"\n\r") == text.npos && !has_comment_mark(trimmed(text)))
        return std::string(text);
    std::string field = "\"";
    for (const char byte : text) field.append(byte == '"' ? 2 : 1, byte);
    return field + '"';
}

}  // namespace

void CellPlace::follow(const XmlElement& element) {
    const bool is_row = element.name == "row";
    if (!is_row && element.name != "c") return;
    std::size_t& place = is_row ? row : column;
    std::size_t next = place + 1;
    if (const auto reference = element.attribute("r"))
        next = is_row ? parse_reference(*reference).first : parse_reference(*reference).second;
    if (next <= place || next > (is_row ? most_rows : most_columns))
        throw Malformed("a row or cell is out of order, or outside the sheet");
    place = next;
    if (is_row) column = 0;
}

void SheetExtent::start(const XmlElement& element) {
    place.follow(element);
    in_formula_cell_ = element.name == "f" || (in_formula_cell_ && element.name != "c");
    in_value_ = element.name == "v";
    if (is_one_of(element.name, "v is f")) {
        has_value.resize(std::max(has_value.size(), place.column + 1));
        has_value[place.column] = true;
        reached_ = place.column;
        ++cells;
    }
    if (element.name != "mergeCell") return;
    const std::string_view range = element.required("ref");
    merged[parse_reference(range)] = parse_reference(range.substr(range.find(':') + 1)).first;
}

void SheetExtent::characters(std::string_view text) {
    if (in_value_ && in_formula_cell_ && text != "0") has_only_zero_formulas = false;
}

void SheetExtent::end(std::string_view name) {
    in_value_ = false;
    if (name == "row") reach += std::exchange(reached_, 0);
}

std::vector<std::size_t> SheetExtent::places() const {
    const bool is_sparse = reach > 1'000 * cells;
    std::vector<std::size_t> places{0};
    for (std::size_t column = 1; column < has_value.size(); ++column)
        places.push_back(places.back() +
                         (has_value[column] || has_value[column - 1] || !is_sparse));
    return places;
}

void SheetWriter::start(const XmlElement& element) {
    place_.follow(element);
    if (element.name == "c" || element.name == "si") {
        type_ = element.attribute("t").value_or("n");
        style_ = leading_digits(element.attribute("s").value_or("")).value;
        value_.clear();
        has_formula_ = false;
    }
    has_formula_ |= element.name == "f";
    in_phonetics_ |= element.name == "rPh";
    in_value_ = !in_phonetics_ && (element.name == "v" || element.name == "t");
}

void SheetWriter::characters(std::string_view text) {
    if (!in_value_) return;
    if (value_.size() > 4 * longest_name) throw Malformed("a cell is longer than a sheet allows");
    value_ += text;
}

void SheetWriter::end(std::string_view name) {
    in_value_ = false;
    in_phonetics_ &= name != "rPh";
    if (name == "si") {
        hold(sizeof(std::string) + value_.size());
        shared_.emplace_back(without_space(without_escapes(value_)));
    } else if (name == "row") {
        write_row();
    } else if (name == "c") {
        if (place_.column == 0) throw Malformed("a cell holds a row");
        const std::string text = cell_text();
        const auto merged = extent_.merged.find({place_.row, place_.column});
        if (text.empty()) return;
        hold(text.size());
        cells_[place_.column] = {as_field(text),
                                 merged != extent_.merged.end() ? merged->second : place_.row};
    }
}

std::string SheetWriter::cell_text() const {
    if (value_.empty() && has_formula_ && type_ != "str") {
        throw Malformed(unsaved_formula_cause("row " + std::to_string(place_.row)));
    }
    if (has_formula_ && extent_.has_only_zero_formulas && values_.awaits_calculation() &&
        !value_.empty())
        return std::string(unsaved_formula);
    if (value_.empty()) return {};
    if (type_ == "s") {
        const auto index = as_plain_number(trimmed(value_));
        if (!index || *index >= shared_.size())
            throw Malformed("a cell refers to a string that the workbook lacks");
        return shared_[*index];
    }
    if (type_ == "b") return value_ == "0" ? "FALSE" : "TRUE";
    if (type_ == "e") return "N/A";
    if (type_ == "n") return values_.number(without_space(value_), style_);
    return std::string(without_space(without_escapes(value_)));
}

void SheetWriter::write_row() {
    std::erase_if(cells_, [&](const auto& cell) { return cell.second.last_row < place_.row; });
    if (cells_.empty()) return;
    hold(place_.row - lines_ + 1);
    csv_.append(place_.row - 1 - std::exchange(lines_, place_.row), '\n');
    std::size_t reached = 1;
    for (const auto& [column, cell] : cells_) {
        const std::size_t place = std::max(places_[std::min(column, places_.size() - 1)], reached);
        hold(cell.value.size() + place - reached);
        csv_.append(place - std::exchange(reached, place), ',').append(cell.value);
    }
    csv_ += '\n';
}

void SheetWriter::hold(std::size_t bytes) {
    held_ += bytes;
    if (!memory_.allows(2 * held_)) memory_.refuse("the sheet", 2 * held_);
}

}  // namespace kecore::io
