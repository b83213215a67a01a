#include "targets.hpp"

#include <sys/resource.h>

#include <algorithm>

#include "analysis/saved_result.hpp"
#include "io/messages.hpp"
#include "io/read.hpp"
#include "io/weight_table.hpp"
#include "io/words.hpp"

namespace kecore::testing {
namespace {

void require(bool holds, const char* promise) {
    if (!holds) throw std::logic_error(promise);
}

bool is_utf8(std::string_view text) {
    while (!text.empty() && io::utf8_length(text) != 0) text.remove_prefix(io::utf8_length(text));
    return text.empty();
}

void check_message(std::string_view message) {
    const auto is_control = [](char byte) { return static_cast<unsigned char>(byte) < ' '; };
    require(is_utf8(message) && std::none_of(message.begin(), message.end(), is_control),
            "a message is plain UTF-8");
    require(message.size() < 2000, "a message is short");
}

/// Nothing if it throws InputError.
template <class Read>
auto attempt(const Read& read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const io::InputError& error) {
        check_message(error.what());
        return std::nullopt;
    }
}

void check_graph(const io::NamedGraph& read) {
    for (const std::string& note : read.notes) check_message(note);
    for (const std::string& warning : read.warnings) check_message(warning);
    for (Vertex vertex = 0; vertex < std::min<Vertex>(read.graph.vertex_count(), 200); ++vertex) {
        const std::string name = read.names[vertex];
        require(is_utf8(name), "a name is UTF-8");
        require(read.names.find(name) == vertex, "names are distinct, and can be found");
    }
}

void read_own_weights(const std::string& format, std::string_view bytes) {
    if (!io::is_one_of(format, "metis dimacs graphml gexf gml json")) return;
    const io::ReadOptions options{.format = format, .threads = 1, .weighted = true};
    const auto read =
        attempt([&] { return io::read_graph(io::open_memory(bytes), "input", options); });
    if (read) check_graph(*read);
}

bool read_file(const std::string& format, std::string_view bytes) {
    io::ReadOptions options{.format = format, .threads = 1};
    const auto read_in_pieces = [&](std::size_t most) {
        const auto read = [whole = io::open_memory(bytes), most](std::span<char> buffer) {
            return whole(buffer.first(std::min(buffer.size(), most)));
        };
        return attempt([&] { return io::read_graph(read, "input", options); });
    };
    const auto whole = read_in_pieces(SIZE_MAX);
    if (whole) check_graph(*whole);
    read_own_weights(format, bytes);

    // The length picks a second way to read, so that the corpus is made of ordinary files.
    const std::size_t way = bytes.size() % 6;
    if (way == 0) {
        const auto pieces = read_in_pieces(7);
        require(whole.has_value() == pieces.has_value(), "a pipe is accepted like a file");
        require(!whole || !pieces ||
                    (whole->notes == pieces->notes && whole->warnings == pieces->warnings &&
                     whole->graph.edge_count() == pieces->graph.edge_count() &&
                     whole->graph.vertex_count() == pieces->graph.vertex_count()),
                "a pipe gives the same graph as a file");
    } else if (way == 1) {
        const auto network =
            attempt([&] { return io::read_directed(io::open_memory(bytes), "input", options); });
        require(!whole || !network || network->node_count == whole->graph.vertex_count(),
                "directions change no vertex");
        const auto matrix =
            attempt([&] { return io::read_entries(io::open_memory(bytes), "input", options); });
        for (Vertex row = 0; matrix && row < matrix->rows; ++row) {
            const auto columns = matrix->graph.neighbors(row);
            require(columns.empty() || columns.front() >= matrix->rows,
                    "an entry joins a row to a column");
        }
    } else {
        options.bipartite = way == 2;
        options.drop_zeros = way == 3;
        if (way == 3) options.loops = io::Loops::cover;
        if (way == 2 && bytes.size() % 12 == 2) options.encoding = "shift_jis";
        if (way == 3) options.missing = {"0"};
        if (way == 4 && bytes.size() % 12 == 4) options.names = "name";
        if (way == 4) options.columns = {"3", bytes.size() % 12 == 4 ? "1" : "source"};
        if (way == 5) options.header = bytes.size() % 12 == 5;
        if (const auto other = read_in_pieces(SIZE_MAX)) check_graph(*other);
    }
    return whole.has_value();
}

/// A zip whose files are not compressed.
std::string zipped(std::initializer_list<std::pair<std::string_view, std::string_view>> files) {
    std::string zip;
    const auto put = [&](std::size_t value, int bytes) {
        for (; bytes != 0; --bytes, value >>= 8) zip += static_cast<char>(value & 0xff);
    };
    for (const auto& [path, content] : files) {
        std::uint32_t sum = ~0U;
        for (const char byte : content) {
            sum ^= static_cast<unsigned char>(byte);
            for (int bit = 0; bit < 8; ++bit) sum = sum >> 1 ^ (sum % 2 * 0xedb88320);
        }
        zip += "PK\3\4\12";
        put(0, 9);
        put(~sum, 4);
        put(content.size(), 4);
        put(content.size(), 4);
        put(path.size(), 4);
        zip.append(path).append(content);
    }
    return zip + "PK\5\6" + std::string(18, '\0');
}

/// Checksums would stop every mutation, so the input is the parts of a workbook, a line each.
bool read_workbook(std::string_view parts) {
    const std::string_view book = io::take_line(parts);
    const std::string_view relations = io::take_line(parts);
    const std::string_view strings = io::take_line(parts);
    return read_file("xlsx", zipped({{"xl/s.xml", parts},
                                     {"xl/workbook.xml", book},
                                     {"xl/_rels/workbook.xml.rels", relations},
                                     {"xl/t.xml", strings}}));
}

bool read_weights(std::string_view table) {
    const io::ReadOptions options{.format = "edgelist", .threads = 1};
    const io::NamedGraph graph = io::read_graph(io::open_memory("a b\nb 1\n"), "input", options);
    return attempt([&] {
               io::WeightList weights;
               io::Remarks remarks;
               io::read_weight_table(io::open_memory(table), "table", options, graph.names, weights,
                                     remarks);
               try {
                   const auto name_of = [&](Vertex vertex) { return graph.names[vertex]; };
                   return graph.graph.with_weights(
                       std::move(weights).scale({0, 1, 2}, name_of, remarks).weights);
               } catch (const io::Malformed& error) {
                   throw io::InputError(error.what());
               }
           })
        .has_value();
}

/// The number of vertices that a result claims picks the graph that it is checked against.
bool check_result(std::string_view json) {
    const bool odd_cycle = json.find("\"vertices\": 6") != std::string_view::npos;
    const std::string_view edges =
        odd_cycle ? "a b\nb c\nc d\nd e\ne a\nf\n" : "a b\nb c\nb d\nc d\nd e\ne f\ne g\n";
    detail::Input input(
        io::read_graph(io::open_memory(edges), "input", {.format = "edgelist", .threads = 1}));
    if (json.find("\"flow\"") != std::string_view::npos) {
        input.graph = input.graph.with_weights(std::vector<Weight>(input.vertex_count, 15));
        input.weight_exponent = -1;
    }
    detail::Context context;
    const auto verdict =
        attempt([&] { return verify_saved_result(input, false, json, "result", context); });
    if (verdict && verdict->failure) check_message(*verdict->failure);
    return verdict && !verdict->failure;
}

}  // namespace

void limit_memory_for_fuzzing() {
    constexpr rlim_t bytes = rlim_t{16} << 20;
    const rlimit limit{.rlim_cur = bytes, .rlim_max = bytes};
    require(setrlimit(RLIMIT_RSS, &limit) == 0, "the limit can be lowered");
}

bool run_target(const std::string& target, std::string_view bytes) {
    if (target == "result") return check_result(bytes);
    if (target == "weights") return read_weights(bytes);
    if (target == "xlsx") return read_workbook(bytes);
    return read_file(target == "detect" || target == "packed" ? "" : target, bytes);
}

}  // namespace kecore::testing
