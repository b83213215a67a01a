#pragma once

#include <string>
#include <string_view>

#include "io/remarks.hpp"

namespace kecore::io {

/// Watches a column of numbers for a point or a comma that may stand between thousands.
class DecimalMarks {
public:
    /// Only beside semicolons does a comma mark decimals.
    explicit DecimalMarks(bool beside_semicolons) : beside_semicolons_(beside_semicolons) {}

    /// `cell` with a point for its mark. Throws Malformed once the column cannot be told.
    [[nodiscard]] std::string take(std::string_view cell);

    /// After the last cell.
    void tell_of_doubt(Remarks& remarks) const;

private:
    bool beside_semicolons_;
    bool has_point_ = false;
    bool has_comma_ = false;
    bool has_whole_ = false;
    bool has_fraction_ = false;
    /// One such as 1.200, with a last 0 if any has that.
    std::string like_thousands_;
};

}  // namespace kecore::io
