#include "io/markup/cell_values.hpp"

#include <array>
#include <charconv>
#include <chrono>
#include <cstdio>

#include "io/expression/arithmetic.hpp"

namespace kecore::io {
namespace {

/// Whether a format such as "dd/mm/yyyy" has a part of a date or a time outside its literal text.
bool shows_date(std::string_view code) {
    for (std::size_t index = 0; index < code.size(); ++index) {
        const char byte = code[index];
        if (byte == '"' || byte == '[') {
            index = std::min(code.find(byte == '"' ? '"' : ']', index + 1), code.size());
        } else if (byte == '\\' || byte == '_' || byte == '*') {
            ++index;
        } else if (std::string_view("ymdhsYMDHS").find(byte) != code.npos) {
            return code.find_first_of("#?") == code.npos && code.find("0.0") == code.npos &&
                   !code.starts_with('0') && lowercase(code) != "standard";
        }
    }
    return false;
}

bool is_built_in_date(std::uint64_t format) {
    return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
           (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
}

/// Nothing outside the years that a sheet has.
std::optional<std::string> date_text(Decimal serial, bool from_1904) {
    using namespace std::chrono;
    constexpr Weight day_seconds = 86'400;
    const Weight total = in_units(serial * Decimal{864, 2}, 0).value_or(-1);
    if (total < 0 || total > 2'900'000 * day_seconds) return std::nullopt;
    const auto count = static_cast<int>(total / day_seconds);
    const auto second = static_cast<int>(total % day_seconds);
    // Excel takes 1900 for a leap year.
    const year_month_day date(
        sys_days(from_1904 ? 1904y / 1 / 1 : 1899y / 12 / (count < 61 ? 31 : 30)) + days(count));
    std::array<char, 48> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02u-%02u %02d:%02d:%02d", int{date.year()},
                  unsigned{date.month()}, unsigned{date.day()}, second / 3600, second / 60 % 60,
                  second % 60);
    const std::string whole = text.data();
    return count == 0 ? whole.substr(11) : second == 0 ? whole.substr(0, 10) : whole;
}

}  // namespace

void CellValues::start(const XmlElement& element) {
    const auto is_set = [&](std::string_view flag) {
        return is_one_of(element.attribute(flag).value_or(""), "1 true");
    };
    const std::uint64_t format = leading_digits(element.attribute("numFmtId").value_or("")).value;
    if (element.name == "workbookPr") counts_from_1904_ = is_set("date1904");
    if (element.name == "calcPr") awaits_calculation_ = is_set("fullCalcOnLoad");
    if (element.name == "numFmt" && is_date_style_.empty())
        is_date_format_[format] = shows_date(element.attribute("formatCode").value_or(""));
    in_cell_styles_ |= element.name == "cellXfs";
    if (element.name != "xf" || !in_cell_styles_) return;
    const auto own = is_date_format_.find(format);
    is_date_style_.push_back(own != is_date_format_.end() ? own->second : is_built_in_date(format));
}

void CellValues::end(std::string_view name) {
    in_cell_styles_ &= name != "cellXfs";
}

std::string CellValues::number(std::string_view stored, std::size_t style) const {
    constexpr int meant_digits = 15;
    const std::optional<Decimal> number = scan_decimal(stored);
    if (number && style < is_date_style_.size() && is_date_style_[style]) {
        if (const auto date = date_text(*number, counts_from_1904_)) return *date;
    }
    // A long whole number is an id, whose every digit counts.
    if (const auto whole = as_whole_number(stored)) return *whole;
    const int excess =
        number ? static_cast<int>(std::to_string(std::abs(number->digits)).size()) - meant_digits
               : 0;
    if (excess <= 0) return std::string(stored);
    const int exponent = number->exponent + excess;
    return decimal_text(*in_units(*number, exponent), exponent);
}

std::string without_escapes(std::string_view text) {
    constexpr std::size_t length = 7;
    std::string plain;
    for (std::size_t start = 0;
         (start = text.find("_x")) != text.npos && start + length <= text.size();) {
        const char* const last = &text[start + length - 1];
        unsigned character = 0;
        const bool is_escape = std::from_chars(&text[start + 2], last, character, 16).ptr == last &&
                               *last == '_' && character != 0 && (character & 0xf800) != 0xd800;
        plain += text.substr(0, is_escape ? start : start + 1);
        if (is_escape) append_utf8(plain, character);
        text.remove_prefix(start + (is_escape ? length : 1));
    }
    return plain += text;
}

}  // namespace kecore::io
