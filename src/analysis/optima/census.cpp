#include "analysis/optima/census.hpp"

namespace kecore::detail {

void Census::note(std::span<const Vertex> optimum, const Piece& piece, Enumerated& all) const {
    ++all.count;
    all.hits.resize(piece.label.size());
    for (const Vertex vertex : optimum) ++all.hits[vertex];
    if (for_drawing_) all.sets.push_back(optimum);
}

Census::Entry Census::add(const Piece& piece, Enumerated all) {
    Record record{.count = {all.count}, .label = piece.label, .bytes = all.sets.bytes()};
    for (const Limb hits : all.hits)
        record.share.push_back(static_cast<double>(hits) / static_cast<double>(all.count));
    record.optima = std::move(all.sets);
    return add(std::move(record));
}

Census::Entry Census::add(const Piece& piece, Tally tally) {
    Record record{{tally.count().begin(), tally.count().end()}, piece.label, tally.shares()};
    if (for_drawing_) {
        record.bytes = tally.bytes();
        record.optima = std::make_unique<Tally>(std::move(tally));
    }
    return add(std::move(record));
}

Census::Entry Census::add(std::vector<Branch> branches) {
    Record record;
    Split split{std::move(branches)};
    Product product;
    for (const auto& [taken, parts] : split.branches) {
        for (const Entry part : parts) product.multiply(records_[part].count);
        const Limbs count = product.take();
        detail::add(record.count, count);
        split.counts.emplace_back(count.begin(), count.end());
        split.counts_so_far.push_back(record.count);
        record.bytes += 2 * sizeof(Branch) + sizeof(Vertex) * taken.size() +
                        sizeof(Entry) * parts.size() + 2 * sizeof(Limb) * record.count.size();
    }
    record.optima = std::move(split);
    return add(std::move(record));
}

Census::Entry Census::add(Record record) {
    // The labels count twice, since a counter also has them as a key.
    record.bytes +=
        2 * sizeof(Record) + (2 * sizeof(Vertex) + sizeof(double)) * record.label.size();
    bytes_ += record.bytes;
    records_.push_back(std::move(record));
    return records_.size() - 1;
}

std::vector<double> Census::shares(Vertex order) const {
    std::vector<double> share(order, 0);
    // For each entry, the fraction of all optima that hold one of its own.
    std::vector<double> through(records_.size(), 0);
    through.back() = 1;
    for (Entry entry = records_.size(); entry-- > 0;) {
        const Record& record = records_[entry];
        for (std::size_t index = 0; index < record.share.size(); ++index)
            share[record.label[index]] += through[entry] * record.share[index];
        const auto* split = std::get_if<Split>(&record.optima);
        for (std::size_t index = 0; split != nullptr && index < split->counts.size(); ++index) {
            const double part = through[entry] * fraction(split->counts[index], record.count);
            for (const Vertex vertex : split->branches[index].taken) share[vertex] += part;
            for (const Entry inner : split->branches[index].parts) through[inner] += part;
        }
    }
    return share;
}

std::vector<Vertex> Census::draw(RandomBits& random) {
    std::vector<Vertex> set;
    Natural drawn;
    for (std::vector pending{records_.size() - 1}; !pending.empty();) {
        Record& record = records_[pending.back()];
        pending.pop_back();
        const auto take = [&](std::span<const Vertex> vertices) {
            for (const Vertex vertex : vertices) set.push_back(record.label[vertex]);
        };
        if (const auto* tally = std::get_if<std::unique_ptr<Tally>>(&record.optima)) {
            take((*tally)->draw(random));
            continue;
        }
        draw_below(record.count, random, drawn);
        if (const auto* sets = std::get_if<Lists>(&record.optima)) {
            take((*sets)[drawn[0]]);
            continue;
        }
        const Split& split = std::get<Split>(record.optima);
        const auto place = std::ranges::upper_bound(split.counts_so_far, drawn, is_less);
        const auto& [taken, parts] = split.branches[place - split.counts_so_far.begin()];
        set.insert(set.end(), taken.begin(), taken.end());
        pending.insert(pending.end(), parts.begin(), parts.end());
    }
    return set;
}

}  // namespace kecore::detail
