#include "io/weights/weight_list.hpp"

#include "io/messages.hpp"

namespace kecore::io {
namespace {

/// Nothing if their total is too large. A negative one adds nothing to that, and is cut off.
std::optional<std::vector<Weight>> all_in_units(std::span<const Decimal> numbers, int exponent) {
    std::vector<Weight> weights;
    weights.reserve(numbers.size());
    for (Weight room = max_total_weight; const Decimal number : numbers) {
        // Rounding keeps the sign, which decides statuses.
        const Weight least = number.digits != 0;
        const Weight size =
            std::max(std::abs(in_units(number, exponent).value_or(max_total_weight + 1)), least);
        if (number.digits > 0 && (room -= size) < 0) return std::nullopt;
        weights.push_back(number.digits < 0 ? -std::min(size, max_total_weight) : size);
    }
    return weights;
}

/// No lower one is of use, or lets the positive numbers fit.
int finest_exponent(std::span<const Decimal> numbers) {
    int finest = 0;
    int highest = std::numeric_limits<int>::min() / 2;
    for (const Decimal number : numbers) {
        finest = std::min(finest, number.exponent);
        if (number.digits > 0) highest = std::max(highest, number.exponent);
    }
    return std::max(finest, highest - static_cast<int>(most_digits));
}

void tell_of_changes(std::span<const Decimal> numbers, int exponent, const char* noun,
                     Remarks& remarks) {
    const auto rounded = std::ranges::count_if(numbers, [&](Decimal number) {
        return number.digits != 0 && (number.rounded || number.exponent < exponent);
    });
    if (rounded != 0) {
        remarks.note("Totals are exact to 18 digits, so " + count_of(rounded, noun) +
                     (rounded == 1 ? " was" : " were") + " rounded to a multiple of " +
                     decimal_text(1, exponent) + ", which may make or break ties.");
    }
    if (std::ranges::any_of(numbers, [&](Decimal number) { return !in_units(number, exponent); })) {
        remarks.note("Weights below " + decimal_text(-max_total_weight, exponent) +
                     " count as negative, but their values were not kept.");
    }
}

ScaledWeights scale(std::span<const Decimal> numbers, const char* noun, Remarks& remarks) {
    for (int exponent = finest_exponent(numbers);; ++exponent) {
        auto weights = all_in_units(numbers, exponent);
        if (!weights) continue;
        tell_of_changes(numbers, exponent, noun, remarks);
        return {std::move(*weights), exponent};
    }
}

}  // namespace

ScaledWeights scale_weights(std::span<const Decimal> numbers, Remarks& remarks) {
    return scale(numbers, "weight", remarks);
}

std::vector<Weight> scale_preferences(std::vector<Decimal> numbers, Remarks& remarks) {
    std::vector<bool> is_negative;
    for (Decimal& number : numbers) {
        is_negative.push_back(number.digits < 0);
        number.digits = std::abs(number.digits);
    }
    std::vector<Weight> units = scale(numbers, "preference", remarks).weights;
    for (std::size_t index = 0; index < units.size(); ++index)
        units[index] *= is_negative[index] ? -1 : 1;
    return units;
}

void WeightList::set(Vertex vertex, std::string_view text) {
    text = without_space(text);
    if (text.empty() || !fault_.empty()) return;
    if (vertex >= weights_.size()) weights_.resize(std::size_t{vertex} + 1, absent);
    const std::optional<Decimal> number = parse_decimal(text);
    Decimal& known = weights_[vertex];
    faulty_ = vertex;
    if (!number) {
        fault_ = "has the weight " + excerpt(text) + ", which is " +
                 (scan_decimal(text) ? "out of range"
                  : is_date(text)    ? "a date or a time"
                                     : "no decimal number");
    } else if (known != absent && known != *number) {
        fault_ = "has two weights, " + decimal_text(known.digits, known.exponent) + " and " +
                 abridged(text);
    } else {
        known = *number;
    }
}

void WeightList::repeat(Vertex count) {
    if (weights_.empty()) return;
    weights_.resize(2 * std::size_t{count}, absent);
    std::copy_n(weights_.data(), count, weights_.data() + count);
}

void WeightList::renumber(std::span<const Vertex> place) {
    if (!fault_.empty()) faulty_ = place[faulty_];
    move_to_places(weights_, place, absent);
}

void WeightList::check(const NameOf& name_of) const {
    if (!fault_.empty()) throw Malformed("the vertex " + excerpt(name_of(faulty_)) + ' ' + fault_);
}

std::vector<Decimal> WeightList::of(const VertexSet& vertices, const NameOf& name_of) && {
    if (!vertices.empty())
        weights_.resize(std::max<std::size_t>(weights_.size(), vertices.back() + 1), absent);
    const auto lacks = [&](Vertex vertex) { return weights_[vertex] == absent; };
    for (const Vertex vertex : vertices) {
        if (lacks(vertex)) set(vertex, usual_);
    }
    check(name_of);
    if (const auto others = std::ranges::count_if(vertices, lacks) - 1; others >= 0) {
        throw Malformed("the vertex " + excerpt(name_of(*std::ranges::find_if(vertices, lacks))) +
                        (others == 0 ? " has" : " and " + grouped(others) + " more have") +
                        " no weight");
    }
    for (std::size_t index = 0; index < vertices.size(); ++index)
        weights_[index] = weights_[vertices[index]];
    weights_.resize(vertices.size());
    return std::move(weights_);
}

}  // namespace kecore::io
