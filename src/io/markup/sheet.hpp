#pragma once

// A sheet of a workbook, in two passes over its XML.

#include <map>

#include "io/markup/cell_values.hpp"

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

    void characters(std::string_view text) override;
    void end(std::string_view name) override;

    /// For each column up to the last that has a value, its place in the rows that are written. A
    /// few cells far to the right must not make every row long, so wide gaps may be closed.
    [[nodiscard]] std::vector<std::size_t> places() const;

    /// By column, from 1.
    std::vector<bool> has_value;
    std::size_t cells = 0;
    /// The sum of the last column of each row.
    std::size_t reach = 0;
    /// Whether every formula has 0 for its value.
    bool has_only_zero_formulas = true;
    /// For the row and column of a cell that is merged with those below it, the last of its rows.
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> merged;
    CellPlace place;

private:
    std::size_t reached_ = 0;
    bool in_formula_cell_ = false;
    bool in_value_ = false;
};

/// Takes the shared strings and then the sheet. A row becomes the line with its number.
class SheetWriter final : public XmlHandler {
public:
    /// `held` bytes are in use already.
    SheetWriter(SheetExtent extent, const CellValues& values, std::size_t held)
        : extent_(std::move(extent)), places_(extent_.places()), values_(values), held_(held) {}

    void start(const XmlElement& element) override;
    void end(std::string_view name) override;
    void characters(std::string_view text) override;

    /// The rows leave out the empty cells at their ends.
    [[nodiscard]] std::size_t width() const { return places_.back(); }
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
    std::vector<std::size_t> places_;
    const CellValues& values_;
    std::size_t held_;
    MemoryBudget memory_;
    std::vector<std::string> shared_;
    CellPlace place_;
    std::string type_;
    std::size_t style_ = 0;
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
