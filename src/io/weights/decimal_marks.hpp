#pragma once

#include <string>
#include <string_view>

#include "io/remarks.hpp"

namespace kecore::io {

/// As 1,200 and 12.345 are, but not 0,125.
[[nodiscard]] bool is_like_thousands(std::string_view number);

/// Watches a column of numbers for a point or a comma that may stand between thousands.
class DecimalMarks {
public:
    /// Beside semicolons a comma marks decimals. Elsewhere some number must show that it does.
    explicit DecimalMarks(bool beside_semicolons) : beside_semicolons_(beside_semicolons) {}

    /// `cell` with a point for its mark.
    [[nodiscard]] std::string take(std::string_view cell);

    /// After the last cell.
    void settle(Remarks& remarks) const;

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
