#pragma once

// Single lines of McKay's graph6 and sparse6 (formats.txt in nauty).

#include <string_view>
#include <vector>

#include "io/messages.hpp"
#include "kecore/io.hpp"

namespace kecore::io {

/// The refusal of a stream where one graph is expected. It keeps the first lines, which a pipe
/// cannot give again.
struct SeveralGraphs : InputError {
    static constexpr std::size_t most_kept = 24;

    explicit SeveralGraphs(const InputError& error) : InputError(error) {}

    std::vector<std::string> payloads;
    bool has_more = false;
};

/// A line without its blanks and its ">>graph6<<" or ">>sparse6<<". Empty if it holds no graph.
[[nodiscard]] std::string_view graph6_payload(std::string_view line);

/// Decodes a payload of either kind: returns the order, at most max_vertices, and replaces
/// `edges`, each with its smaller end first. sparse6 may have loops and repeats. Allocates only to
/// grow `edges`. Throws Malformed with the cause, to which Text::fail adds file and line.
Vertex decode_graph6(std::string_view payload, std::vector<Edge>& edges);

/// Whether decode_graph6 would succeed.
[[nodiscard]] bool is_graph6(std::string_view payload);

[[nodiscard]] constexpr bool is_graph6_byte(char byte) {
    return byte >= '?' && byte <= '~';
}

}  // namespace kecore::io
