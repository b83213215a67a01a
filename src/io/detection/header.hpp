#pragma once

#include "io/detection/sample_rows.hpp"

namespace kecore::io {

struct Header {
    /// How many rows stand above the edges: titles, and then the header if it is one of them.
    std::size_t rows_above = 0;
    /// Null if there is none.
    const Row* row = nullptr;
};

/// `options.header` and the names in `options.columns` overrule the evidence.
[[nodiscard]] Header find_header(const SampleRows& sample, Dialect dialect,
                                 const ReadOptions& options);

}  // namespace kecore::io
