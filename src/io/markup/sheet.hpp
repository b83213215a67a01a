#pragma once

// A sheet of a workbook, in two passes over its XML.

#include <map>

#include "io/markup/xml.hpp"

namespace kecore::io {

/// Follows the place of each cell, which need not be written. Rows and columns count from 1.
class CellPlace {
public:
    void follow(const XmlElement& element);

    std::size_t row = 0;
    std::size_t column = 0;
};

/// What must be known before the first row is written.
struct SheetExtent final : XmlHandler {
    void start(const XmlElement& element) override;

    /// Up to the last that has a value.
    std::size_t columns = 0;
    /// For the row and column of a cell that is merged with those below it, the last of its rows.
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> merged;
    CellPlace place;
};

/// Takes the shared strings and then the sheet. A row becomes the line with its number.
class SheetWriter final : public XmlHandler {
public:
    /// `held` bytes are in use already.
    SheetWriter(SheetExtent extent, std::size_t held) : extent_(std::move(extent)), held_(held) {}

    void start(const XmlElement& element) override;
    void end(std::string_view name) override;
    void characters(std::string_view text) override;

    [[nodiscard]] std::string csv() && { return std::move(csv_); }

private:
    struct Filler {
        std::string value;
        std::size_t last_row = 0;
    };

    [[nodiscard]] std::string cell_text() const;
    void write_row();
    void hold(std::size_t bytes);

    SheetExtent extent_;
    std::size_t held_;
    MemoryBudget memory_;
    std::vector<std::string> shared_;
    CellPlace place_;
    std::string type_;
    std::string value_;
    bool in_value_ = false;
    bool in_phonetics_ = false;
    bool has_formula_ = false;
    /// By column: the cells of this row, and the merged ones from above.
    std::map<std::size_t, Filler> cells_;
    std::size_t lines_ = 0;
    std::string csv_;
};

}  // namespace kecore::io
