#include "io/weights/decimal_marks.hpp"

#include <algorithm>

#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {

bool is_like_thousands(std::string_view number) {
    if (number.starts_with('-') || number.starts_with('+')) number.remove_prefix(1);
    const std::size_t mark = number.find_first_of(".,");
    return mark >= 1 && mark <= 3 && number.size() == mark + 4 && number.front() != '0' &&
           std::ranges::count_if(number, is_digit) + 1 == std::ssize(number);
}

std::string DecimalMarks::take(std::string_view cell) {
    std::string number(cell);
    const std::size_t mark = cell.find_first_of(".,");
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
    number[mark] = '.';
    return number;
}

void DecimalMarks::settle(Remarks& remarks) const {
    if (like_thousands_.empty()) return;
    const std::string remedy = "write the numbers without a mark between thousands";
    if (has_comma_ && (has_point_ || (!beside_semicolons_ && !has_fraction_))) {
        remarks.settle(Likeness::even, {"the mark in " + excerpt(like_thousands_) +
                                            " could be a decimal point or comma, or stand "
                                            "between thousands",
                                        remedy + ", and with one kind of decimal mark"});
    }
    // A program that pads one fraction with zeros gives every number a fraction.
    const bool stands_out =
        has_whole_ && !has_fraction_ && (beside_semicolons_ || like_thousands_.back() == '0');
    remarks.settle(
        possible_if(stands_out),
        {excerpt(like_thousands_) + " was read as a decimal fraction", "if it is not, " + remedy});
}

}  // namespace kecore::io
