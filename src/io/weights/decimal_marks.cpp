#include "io/weights/decimal_marks.hpp"

#include <algorithm>

#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

bool is_like_thousands(std::string_view number) {
    if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
    const std::size_t mark = number.find_first_of(".,");
    return mark >= 1 && mark <= 3 && number.size() == mark + 4 && number.front() != '0' &&
           std::ranges::count_if(number, is_digit) + 1 == std::ssize(number);
}

}  // namespace

std::string DecimalMarks::take(std::string_view cell) {
    std::string number(cell);
    const std::size_t mark = cell.find_first_of(beside_semicolons_ ? ".," : ".");
    if (!is_number(cell)) return number;
    if (mark == cell.npos) {
        has_whole_ = true;
        return number;
    }
    (cell[mark] == '.' ? has_point_ : has_comma_) = true;
    if (!is_like_thousands(cell)) {
        has_fraction_ = true;
    } else if (like_thousands_.empty() || (cell.back() == '0' && like_thousands_.back() != '0')) {
        like_thousands_ = cell;
    }
    if (has_point_ && has_comma_ && !like_thousands_.empty()) {
        throw Malformed("the weights have both points and commas, so " + excerpt(like_thousands_) +
                        " may be in thousands; write them without a mark between thousands");
    }
    number[mark] = '.';
    return number;
}

void DecimalMarks::tell_of_doubt(Remarks& remarks) const {
    // A program that pads one fraction with zeros gives every number a fraction.
    if (like_thousands_.empty() || has_fraction_ || !has_whole_) return;
    if (!beside_semicolons_ && like_thousands_.back() != '0') return;
    remarks.warn(
        "The weight " + excerpt(like_thousands_) +
        " was read as a decimal fraction. If it is in thousands, write the weights without "
        "a mark between those.");
}

}  // namespace kecore::io
