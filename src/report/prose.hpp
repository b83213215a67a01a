#pragma once

// Text that is meant for people.

#include <span>

#include "analysis/calls.hpp"
#include "analysis/input.hpp"
#include "io/messages.hpp"
#include "io/weights/decimal.hpp"
#include "kecore/verify.hpp"

namespace kecore::report {

using detail::Input;
using detail::NameOf;
using io::abridged;
using io::count_of;
using io::excerpt;
using io::grouped;
using io::printable;

[[nodiscard]] std::string_view to_word(Membership membership);

/// How an answer is put, in the terms of the graph that was given.
struct Terms {
    bool of_cliques = false;
    /// Just if there are weights.
    std::optional<int> weight_exponent;
    /// Whether the one optimum that is given is the preferred one, and so is worth showing.
    bool shows_set = false;

    [[nodiscard]] static Terms of(const Input& input) {
        return {input.is_complement || input.sets == Sets::cliques, detail::weight_exponent(input),
                input.breaks_ties};
    }

    [[nodiscard]] std::string optimum_noun() const {
        return std::string(weight_exponent ? "heaviest " : "maximum ") +
               (of_cliques ? "clique" : "independent set");
    }
    [[nodiscard]] std::string weight(Weight units) const {
        return io::decimal_text(units, weight_exponent.value_or(0));
    }
};

/// The membership of each vertex.
[[nodiscard]] std::vector<Membership> memberships(const Graph& graph, const Analysis& result);

/// The share of each vertex, where its status or a count tells that.
[[nodiscard]] std::vector<std::optional<double>> shares(const Graph& graph, const Analysis& result);

/// The loss of each vertex where it is known, which is 0 for one that is `sometimes`.
[[nodiscard]] std::vector<std::optional<Weight>> losses(const Graph& graph, const Analysis& result);

/// With so many significant digits at most, as a number of JSON.
[[nodiscard]] std::string share_text(double share, int digits = 12);

/// As in 281,571, or for a long one "about 1.51 × 10^30".
[[nodiscard]] std::string rounded_count(const std::string& digits);

/// Broken at blanks into lines of at most 80 characters, each after `indent` and with its newline.
[[nodiscard]] std::string paragraph(std::string_view text, std::string_view indent = "");

/// An indented line with as many names as fit, and a pointer to the option that gives the rest.
/// Empty for no vertices.
[[nodiscard]] std::string name_line(std::span<const Vertex> vertices, const io::Names& names,
                                    std::string_view option, std::string_view indent = "  ");
/// The same with a share after each name.
[[nodiscard]] std::string share_line(std::span<const Share> shares, const io::Names& names);
/// The same with a loss, which must be known.
[[nodiscard]] std::string loss_line(std::span<const Loss> losses, const Input& input);
/// The same for names that may be no vertices.
[[nodiscard]] std::string name_line(std::span<const std::string> names, std::string_view heading);
/// The same for edges, whose ends `joint` stands between.
[[nodiscard]] std::string edge_line(std::span<const Edge> edges, const io::Names& names,
                                    std::string_view joint, std::string_view option);

// The answer of each command: one screen, whatever the size of the graph.

/// `stopper` is what a partial answer is said to have been stopped by.
[[nodiscard]] std::string describe(const Input& input, const Analysis& result,
                                   const std::string& stopper);
[[nodiscard]] std::string describe(const Input& input, const Optimum& result,
                                   const std::string& stopper);
[[nodiscard]] std::string describe(const Input& input, const Recognition& result);
[[nodiscard]] std::string describe(const io::DirectedNetwork& network,
                                   const detail::Control& result);
[[nodiscard]] std::string describe(const Input& input, const MatchingStructure& result,
                                   const std::string& stopper);
[[nodiscard]] std::string describe(const Verification& outcome);
[[nodiscard]] std::string describe_reasons(const detail::Reasons& reasons, const Analysis& result,
                                           const NameOf& name_of, Terms terms);

[[nodiscard]] std::string xml_text(std::string_view text);

/// Printable, and fit for a picture: XML has no way to write U+FFFE and U+FFFF, so they become "?".
[[nodiscard]] std::string drawable(std::string_view text, std::size_t most_bytes);

}  // namespace kecore::report
