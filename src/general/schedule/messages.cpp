// For each component with something new, a message has its number, the upper bound, the closed
// cubes, a better set or none, and the new statuses. Each of the two lists follows its length.

#include "general/schedule/messages.hpp"

namespace kecore::detail {

void Messenger::trade(std::span<const std::size_t> numbers) {
    for (const Words& message : peers_.incoming.take(findings_topic)) read(message);
    Words message;
    for (const std::size_t number : numbers) write(number, message);
    if (!message.empty()) peers_.outgoing.post(findings_topic, std::move(message));
}

void Messenger::write(std::size_t number, Words& message) {
    const Findings& findings = components_[number];
    Sent& sent = sent_[number];
    sent.decided.resize(findings.graph().vertex_count());
    Words statuses;
    for (Vertex vertex = 0; vertex < sent.decided.size(); ++vertex) {
        if (findings.is_open(vertex) || sent.decided[vertex]) continue;
        sent.decided[vertex] = true;
        statuses.push_back(std::uint64_t{vertex} << 8 |
                           static_cast<std::uint8_t>(findings.status(vertex)));
    }
    const WeightBounds bounds = findings.bounds();
    if (statuses.empty() && sent.bounds == bounds && sent.closed_cubes == findings.closed_cubes())
        return;
    const auto set =
        std::span(findings.best()).first(bounds.low > sent.bounds.low ? findings.best().size() : 0);
    sent.bounds = bounds;
    sent.closed_cubes = findings.closed_cubes();
    message.insert(message.end(), {number, static_cast<std::uint64_t>(bounds.high),
                                   sent.closed_cubes, set.size()});
    message.insert(message.end(), set.begin(), set.end());
    message.push_back(statuses.size());
    message.insert(message.end(), statuses.begin(), statuses.end());
}

void Messenger::read(std::span<const std::uint64_t> message) {
    const auto take = [&](std::size_t count) {
        return std::exchange(message, message.subspan(count)).first(count);
    };
    while (!message.empty()) {
        const auto head = take(3);
        Findings& findings = components_[head[0]];
        // First, as the cubes were closed against this set.
        const auto set = take(take(1)[0]);
        findings.offer({set.begin(), set.end()});
        findings.bound(static_cast<Weight>(head[1]));
        findings.close_cubes(head[2]);
        for (const std::uint64_t word : take(take(1)[0]))
            findings.record(static_cast<Vertex>(word >> 8), static_cast<Status>(word & 0xff));
    }
}

}  // namespace kecore::detail
