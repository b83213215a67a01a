#pragma once

// From what a workbook stores in a cell to what its user sees there.

#include <map>
#include <vector>

#include "io/markup/xml.hpp"

namespace kecore::io {

/// Takes a workbook's main part and its styles.
class CellValues final : public XmlHandler {
public:
    void start(const XmlElement& element) override;
    void end(std::string_view name) override;

    /// With the 15 digits that a double is good for; or as 2024-05-01, if `style` is a date's.
    [[nodiscard]] std::string number(std::string_view stored, std::size_t style) const;

    /// Whether the program that wrote it left the formulas to be calculated on opening.
    [[nodiscard]] bool awaits_calculation() const { return awaits_calculation_; }

private:
    /// The workbook's own formats, by their ids.
    std::map<std::uint64_t, bool> is_date_format_;
    std::vector<bool> is_date_style_;
    bool in_cell_styles_ = false;
    bool counts_from_1904_ = false;
    bool awaits_calculation_ = false;
};

/// With each escape such as _x000D_ as its character.
[[nodiscard]] std::string without_escapes(std::string_view text);

}  // namespace kecore::io
