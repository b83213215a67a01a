#include "report/prose.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace kecore::report {
namespace {

constexpr std::size_t line_width = 80;

std::size_t width_of(std::string_view text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

template <class Item, class Spell>
std::string line_of(std::span<const Item> items, std::string_view option, std::string_view indent,
                    const Spell& spell) {
    const std::string pointer = "… (all: " + std::string(option) + ")";
    std::string line(indent);
    std::size_t before_pointer = line.size();
    for (const Item& item : items) {
        line += spell(item) + ", ";
        if (width_of(line) > line_width + 2) return line.substr(0, before_pointer) + pointer + "\n";
        if (width_of(line + pointer) <= line_width) before_pointer = line.size();
    }
    return items.empty() ? "" : line.substr(0, line.size() - 2) + "\n";
}

}  // namespace

std::string_view to_word(Membership membership) {
    return std::array{"always", "sometimes", "never",
                      "undecided"}[static_cast<std::size_t>(membership)];
}

std::vector<Membership> memberships(const Graph& graph, const Analysis& result) {
    std::vector<Membership> membership(graph.vertex_count(), Membership::never);
    for (const Vertex vertex : result.corona) membership[vertex] = Membership::sometimes;
    for (const Vertex vertex : result.core) membership[vertex] = Membership::always;
    for (const Vertex vertex : result.undecided) membership[vertex] = Membership::undecided;
    return membership;
}

std::vector<std::optional<double>> shares(const Graph& graph, const Analysis& result) {
    std::vector<std::optional<double>> share(graph.vertex_count(), 0.0);
    for (const Vertex vertex : result.corona) share[vertex].reset();
    for (const Vertex vertex : result.undecided) share[vertex].reset();
    for (const Vertex vertex : result.core) share[vertex] = 1;
    for (const auto& [vertex, fraction] : result.share) share[vertex] = fraction;
    return share;
}

std::vector<std::optional<Weight>> losses(const Graph& graph, const Analysis& result) {
    std::vector<std::optional<Weight>> loss;
    for (const Membership membership : memberships(graph, result))
        loss.push_back(membership == Membership::sometimes ? std::optional(0) : std::nullopt);
    for (const auto& [vertex, amount] : result.loss.value_or(std::vector<Loss>()))
        loss[vertex] = amount;
    return loss;
}

std::string share_text(double share, int digits) {
    // Only what is in every optimum reads as 1.
    if (share < 1) share = std::min(share, 1 - std::pow(10.0, -digits));
    std::array<char, 32> text{};
    return {text.data(), std::to_chars(text.data(), text.data() + text.size(), share,
                                       std::chars_format::general, digits)
                             .ptr};
}

std::string rounded_count(const std::string& digits) {
    constexpr std::size_t most_in_full = 15;
    if (digits.size() <= most_in_full) return grouped(std::stoull(digits));
    // Rounding up may give a fourth digit.
    const std::string leading = std::to_string((std::stoi(digits.substr(0, 4)) + 5) / 10);
    return "about " + leading.substr(0, 1) + "." + leading.substr(1, 2) + " × 10^" +
           std::to_string(digits.size() + leading.size() - 4);
}

std::string paragraph(std::string_view text, std::string_view indent) {
    std::string lines(indent);
    for (std::size_t used = 0; !text.empty();) {
        const std::string_view word = text.substr(0, text.find(' '));
        text.remove_prefix(std::min(text.size(), word.size() + 1));
        if (used != 0 && indent.size() + used + width_of(word) > line_width) {
            lines.append("\n").append(indent);
            used = 0;
        }
        lines.append(used == 0 ? "" : " ").append(word);
        used += width_of(word) + 1;
    }
    return lines + "\n";
}

std::string name_line(std::span<const Vertex> vertices, const io::Names& names,
                      std::string_view option, std::string_view indent) {
    return line_of(vertices, option, indent,
                   [&](Vertex vertex) { return abridged(names[vertex]); });
}

std::string share_line(std::span<const Share> shares, const io::Names& names) {
    return line_of(shares, "--table", "  ", [&](Share share) {
        return abridged(names[share.vertex]) + " (" + share_text(share.fraction, 3) + ")";
    });
}

std::string loss_line(std::span<const Loss> losses, const Input& input) {
    return line_of(losses, "--table", "  ", [&](const Loss& loss) {
        return abridged(input.names[loss.vertex]) + " (" +
               Terms::of(input).weight(loss.amount.value_or(0)) + ")";
    });
}

std::string name_line(std::span<const std::string> names, std::string_view heading) {
    return line_of(names, "--json", heading,
                   [](const std::string& name) { return abridged(name); });
}

std::string edge_line(std::span<const Edge> edges, const io::Names& names, std::string_view joint,
                      std::string_view option) {
    return line_of(edges, option, "  ", [&](Edge edge) {
        return abridged(names[edge.first]).append(joint) + abridged(names[edge.second]);
    });
}

std::string xml_text(std::string_view text) {
    std::string escaped;
    for (const char byte : text)
        escaped += byte == '<'   ? "&lt;"
                   : byte == '>' ? "&gt;"
                   : byte == '&' ? "&amp;"
                                 : std::string(1, byte);
    return escaped;
}

std::string drawable(std::string_view text, std::size_t most_bytes) {
    std::string shown = printable(text, most_bytes);
    for (const std::string_view banned : {"\xef\xbf\xbe", "\xef\xbf\xbf"}) {
        for (std::size_t place = 0; (place = shown.find(banned)) != shown.npos;)
            shown.replace(place, banned.size(), "?");
    }
    return shown;
}

}  // namespace kecore::report
