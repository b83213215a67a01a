#pragma once

#include <algorithm>

#include "io/expression/program.hpp"
#include "io/words.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// Arithmetic and logic on the cells of a row, in exact decimals. Any thread may evaluate it.
class Expression {
public:
    /// `option` is what messages call it. Throws InputError with the position of a mistake.
    Expression(std::string_view text, std::string option)
        : steps_(compile(text, option)), option_(std::move(option)) {}

    /// Those of its cells, once each.
    [[nodiscard]] std::vector<std::string> names() const;
    /// Whether it has text in quotes.
    [[nodiscard]] bool has_text() const {
        return std::ranges::count(steps_, Operation::text, &Step::operation) != 0;
    }

    /// For rows whose columns have these `titles`. Throws Malformed, and lists them, if a name is
    /// none of them. With `decimal_commas`, 1,200 is 1.2; without, it is no number.
    [[nodiscard]] Expression bound_to(const std::vector<std::string>& titles,
                                      bool decimal_commas = false) const;
    /// Those that it may read, in ascending order, once it is bound.
    [[nodiscard]] std::vector<std::size_t> columns() const;
    /// How many leading cells of a row that takes.
    [[nodiscard]] std::size_t width() const;

    /// True is 1. Throws Malformed for a cell that is no number where one is needed, and for a
    /// division by zero.
    [[nodiscard]] Decimal value(Fields row) const;
    [[nodiscard]] bool holds(Fields row) const { return value(row).digits != 0; }

private:
    template <class Number>
    class Evaluation;

    std::vector<Step> steps_;
    std::string option_;
    bool divides_ = std::ranges::count(steps_, Operation::divide, &Step::operation) != 0;
    bool decimal_commas_ = false;
};

/// That of --where, if it was given.
[[nodiscard]] inline std::optional<Expression> row_filter(const ReadOptions& options) {
    if (options.where.empty()) return std::nullopt;
    return Expression(options.where, "--where");
}

}  // namespace kecore::io
