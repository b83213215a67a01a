#include "analysis/optima/stream.hpp"

#include "analysis/optima/counting.hpp"
#include "analysis/optima/listing.hpp"
#include "analysis/pipeline.hpp"
#include "analysis/what_if/forced.hpp"
#include "analysis/what_if/ties.hpp"
#include "kecore/optima.hpp"

namespace kecore {
namespace detail {
namespace {

/// Through a row of bits, unless they are few.
VertexSet sorted(std::vector<Vertex> vertices, Vertex order) {
    if (vertices.size() < order / 256) {
        std::ranges::sort(vertices);
        return vertices;
    }
    BitSet<any_width> bits(order / 64 + 1);
    for (const Vertex vertex : vertices) bits.insert(vertex);
    vertices.clear();
    bits.for_each([&](Vertex vertex) { vertices.push_back(vertex); });
    return vertices;
}

}  // namespace

class OptimumStream::Source {
public:
    Source(const Graph& graph, Sets sets, std::optional<std::uint64_t> seed, const Context& context)
        : graph_(graph),
          sets_(sets),
          assumed_(forced_by(context.options(), graph, sets)),
          context_(context.for_one_thread()) {
        check_preferences(context.options(), graph);
        if (seed && breaks_ties(context.options()))
            throw std::invalid_argument("fair draws cannot also break ties");
        if (seed) random_.emplace(*seed);
    }

    [[nodiscard]] bool draws() const { return random_.has_value(); }

    /// Nothing after the last of a listing, or if there is no memory for draws.
    std::optional<VertexSet> next() {
        std::optional<std::vector<Vertex>> set = draws() ? draw() : list();
        if (!set) return std::nullopt;
        effort_.spend(64 + 8 * set->size());
        return sorted(std::move(*set), graph_.vertex_count());
    }

private:
    std::optional<std::vector<Vertex>> draw() {
        if (!census_) census_ = count_optima(whole_case(), true, counting_bytes(), effort_);
        if (!census_) return std::nullopt;
        throw_if_expired(effort_);
        return census_->draw(*random_);
    }

    // The first set does not wait for the statuses, unless it must be the preferred one.
    std::optional<std::vector<Vertex>> list() {
        if (!assumed_.optimum) {
            breaks_ties(context_.options()) ? void(listing_.emplace(whole_case()))
                                            : void(solve_whole(Goal::optimum));
            return assumed_.optimum;
        }
        if (!listing_) listing_.emplace(whole_case());
        if (!listing_->advance(effort_)) return std::nullopt;
        throw_if_expired(effort_);
        return listing_->optimum();
    }

    /// Its threads end with it, so none are left while the caller has the stream.
    Solution solve_whole(Goal goal) {
        Context context = context_.for_all_threads();
        Solution solution = solve_fully(graph_, goal, context, assumed_, sets_);
        if (!assumed_.optimum) assumed_.optimum = solution.set();
        return solution;
    }

    Case whole_case() {
        const Solution solution = solve_whole(Goal::statuses);
        Piece whole{LabeledGraph::whole(graph_), sets_, *assumed_.optimum};
        if (breaks_ties(context_.options())) {
            Context context = context_.for_all_threads();
            if (!break_ties(whole, solution.status, context)) throw Interrupted();
            assumed_.optimum = whole.optimum;
        }
        return take_apart(whole, solution.status, effort_);
    }

    Graph graph_;
    Sets sets_;
    /// Its optimum is the first set, once there is one.
    Assumptions assumed_;
    Context context_;
    Effort effort_{context_};
    std::optional<Listing> listing_;
    std::optional<RandomBits> random_;
    std::optional<Census> census_;
};

OptimumStream::OptimumStream(const Graph& graph, Sets sets, std::optional<std::uint64_t> seed,
                             const Context& context)
    : source_(std::make_unique<Source>(graph, sets, seed, context)) {}

OptimumStream::~OptimumStream() = default;

std::optional<VertexSet> OptimumStream::next() {
    if (!source_) return std::nullopt;
    // Whatever is thrown, the source is of no more use.
    std::unique_ptr<Source> source = std::move(source_);
    shortage_ = Shortage::time;
    try {
        std::optional<VertexSet> set = source->next();
        shortage_ = !set && source->draws() ? Shortage::memory : Shortage::none;
        if (set) source_ = std::move(source);
        return set;
    } catch (const Interrupted&) {
        return std::nullopt;
    }
}

}  // namespace detail

struct Optima::State {
    State(const Graph& graph, Sets sets, std::optional<std::uint64_t> seed, const Options& options)
        : context(options), stream(graph, sets, seed, context) {}

    detail::Context context;
    detail::OptimumStream stream;
    std::optional<detail::Context::Pause> pause{context};
};

Optima Optima::all(const Graph& graph, const Options& options, Sets sets) {
    return Optima(std::make_unique<State>(graph, sets, std::nullopt, options));
}

Optima Optima::drawn(const Graph& graph, std::uint64_t seed, const Options& options, Sets sets) {
    return Optima(std::make_unique<State>(graph, sets, seed, options));
}

Optima::Optima(std::unique_ptr<State> state) : state_(std::move(state)) {}
Optima::Optima(Optima&&) noexcept = default;
Optima& Optima::operator=(Optima&&) noexcept = default;
Optima::~Optima() = default;

std::optional<VertexSet> Optima::next() {
    state_->pause.reset();
    std::optional<VertexSet> set = state_->stream.next();
    state_->pause.emplace(state_->context);
    return set;
}

bool Optima::gave_up() const {
    return state_->stream.shortage() != detail::Shortage::none;
}

}  // namespace kecore
