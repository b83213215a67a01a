#pragma once

// A Dulmage-Mendelsohn decomposition, for someone who is debugging a model.

#include "analysis/calls.hpp"
#include "io/read.hpp"
#include "report/json_object.hpp"

namespace kecore::report {

/// The rows and columns of one part.
struct Part {
    std::span<const Vertex> rows;
    std::span<const Vertex> columns;
};

class Blocks {
public:
    Blocks(const io::NamedMatrix& matrix, const DulmageMendelsohn& result)
        : matrix_(matrix), result_(result) {}

    /// One screen, whatever the size.
    [[nodiscard]] std::string summary() const;
    void write(JsonObject& json) const;
    /// The reordered matrix as SVG, of a size that does not grow with it.
    [[nodiscard]] std::string plot() const;

private:
    [[nodiscard]] std::size_t block_count() const { return result_.row_starts.size() - 3; }
    [[nodiscard]] Part under() const { return part(0); }
    [[nodiscard]] Part block(std::size_t index) const { return part(index + 1); }
    [[nodiscard]] Part over() const { return part(block_count() + 1); }
    [[nodiscard]] Part part(std::size_t index) const {
        const auto slice = [&](const std::vector<Vertex>& order,
                               const std::vector<Vertex>& starts) {
            return std::span(order).subspan(starts[index], starts[index + 1] - starts[index]);
        };
        return {slice(result_.row_order, result_.row_starts),
                slice(result_.column_order, result_.column_starts)};
    }
    [[nodiscard]] std::size_t largest_block() const;

    [[nodiscard]] std::string describe_names(Part part) const;
    [[nodiscard]] std::string describe_groups(Part whole) const;
    [[nodiscard]] std::string describe_steps() const;

    const io::NamedMatrix& matrix_;
    const DulmageMendelsohn& result_;
};

}  // namespace kecore::report
