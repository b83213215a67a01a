#include "targets.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <cstdio>

#include "analysis/saved_result.hpp"
#include "io/messages.hpp"
#include "io/read.hpp"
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

std::optional<io::NamedGraph> read_text(std::string_view bytes, const io::ReadOptions& options) {
    return attempt(
        [&] { return io::read_graph(io::file_source("input", io::open_memory(bytes)), options); });
}

bool are_alike(const io::NamedGraph& first, const io::NamedGraph& second) {
    const auto agrees = [&](Vertex vertex) {
        return first.names[vertex] == second.names[vertex] &&
               std::ranges::equal(first.graph.neighbors(vertex), second.graph.neighbors(vertex));
    };
    const Vertex order = first.graph.vertex_count();
    for (Vertex vertex = 0; vertex < order && order == second.graph.vertex_count(); ++vertex) {
        if (!agrees(vertex)) return false;
    }
    return order == second.graph.vertex_count() && first.notes == second.notes &&
           first.warnings == second.warnings;
}

class TemporaryFile {
public:
    explicit TemporaryFile(std::string_view bytes) : file_(std::tmpfile()) {
        require(file_ != nullptr, "a temporary file can be made");
        if (!bytes.empty()) std::fwrite(bytes.data(), 1, bytes.size(), file_);
        require(std::fseek(file_, 0, SEEK_SET) == 0, "a temporary file can be written");
    }
    ~TemporaryFile() { std::fclose(file_); }
    TemporaryFile(const TemporaryFile&) = delete;
    TemporaryFile& operator=(const TemporaryFile&) = delete;

    [[nodiscard]] std::string path() const { return "/dev/fd/" + std::to_string(fileno(file_)); }

private:
    std::FILE* file_;
};

void read_own_weights(const std::string& format, std::string_view bytes) {
    if (!io::is_one_of(format, "metis dimacs graphml gexf gml json")) return;
    const io::ReadOptions options{.format = format, .threads = 1, .weighted = true};
    const auto read = read_text(bytes, options);
    if (read) check_graph(*read);
}

void vary(io::ReadOptions& options, std::size_t length) {
    const std::size_t way = length % 6;
    options.bipartite = way == 2;
    options.drop_zeros = way == 3;
    if (way == 3) options.loops = io::Loops::cover;
    if (way == 2 && length % 12 == 2) options.encoding = "shift_jis";
    if (way == 3) options.missing = {"0"};
    if (way == 4 && length % 12 == 4) options.names = "name";
    if (way == 5 && length % 24 >= 12) options.prefer = {"weight", "-x"};
    if (way == 4)
        options.columns = {length % 24 == 4 ? "2+3" : "3", length % 12 == 4 ? "1" : "source"};
    if (way == 5) options.header = length % 12 == 5;
}

bool read_file(const std::string& format, std::string_view bytes) {
    io::ReadOptions options{.format = format, .threads = 1};
    const auto read_in_pieces = [&](std::size_t most) {
        const auto read = [whole = io::open_memory(bytes), most](std::span<char> buffer) {
            return whole(buffer.first(std::min(buffer.size(), most)));
        };
        return attempt([&] { return io::read_graph(io::file_source("input", read), options); });
    };
    const auto whole = read_in_pieces(SIZE_MAX);
    if (whole) check_graph(*whole);
    read_own_weights(format, bytes);

    // The length picks a second way to read, so that the corpus is made of ordinary files.
    const std::size_t way = bytes.size() % 6;
    if (way == 0) {
        const auto pieces = read_in_pieces(7);
        require(whole.has_value() == pieces.has_value(), "a pipe is accepted like a file");
        require(!whole || !pieces || are_alike(*whole, *pieces),
                "a pipe gives the same graph as a file");
    } else if (way == 1) {
        const auto network = attempt([&] {
            return io::read_directed(io::file_source("input", io::open_memory(bytes)), options);
        });
        require(!whole || !network || network->node_count == whole->graph.vertex_count(),
                "directions change no vertex");
        const auto matrix = attempt([&] {
            return io::read_entries(io::file_source("input", io::open_memory(bytes)), options);
        });
        for (Vertex row = 0; matrix && row < matrix->rows; ++row) {
            const auto columns = matrix->graph.neighbors(row);
            require(columns.empty() || columns.front() >= matrix->rows,
                    "an entry joins a row to a column");
        }
    } else {
        vary(options, bytes.size());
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
    const std::string_view styles = parts.starts_with("<styleSheet") ? io::take_line(parts) : "";
    return read_file("xlsx", zipped({{"xl/s.xml", parts},
                                     {"xl/u.xml", styles},
                                     {"xl/workbook.xml", book},
                                     {"xl/_rels/workbook.xml.rels", relations},
                                     {"xl/t.xml", strings}}));
}

/// The input is the table of --weights, or of --vertices.
bool read_table(bool of_weights, std::string_view table) {
    const TemporaryFile file(table);
    // The length picks the options, so that the corpus is made of ordinary files.
    const std::size_t way = of_weights ? 0 : table.size() % 5;
    io::ReadOptions options{.bipartite = way == 1, .threads = 1, .weighted = way == 2};
    (of_weights ? options.weights : options.vertices) = file.path();
    if (way == 3) options.columns = {"FID+ID1", "FID+ID2"};
    if (way == 4) options.positions = {"x", "y"};
    if (way == 0 && !of_weights && table.size() % 2 == 0) options.prefer = {"x / y - weight"};
    const auto read = read_text("FID,ID1,ID2\nf,a,b\nf,b,1\n", options);
    if (read) check_graph(*read);
    require(!read || read->graph.edge_count() == 2, "a table of vertices changes no edge");
    return read.has_value();
}

/// The first line is the expression, and the rest a table.
bool read_where(std::string_view bytes) {
    const std::string where(io::take_line(bytes));
    const auto read = read_text(bytes, {.threads = 1, .where = where});
    if (read) check_graph(*read);
    const std::string_view rows = "source,target,x,y\na,b,1,u\nb,c,-2.5e3,0\nc,d,,1e-99999\n";
    const auto kept = read_text(rows, {.threads = 1, .where = where});
    const auto rest =
        kept ? read_text(rows, {.threads = 1, .where = "not (" + where + ')'}) : std::nullopt;
    require(
        !kept || !rest || where.empty() || kept->graph.edge_count() + rest->graph.edge_count() == 3,
        "a row passes an expression or its negation");
    return read.has_value();
}

/// The first line is the expression, if any. The second half of the other lines is repeated until
/// the file is long enough for threads.
bool read_in_parallel(std::string_view bytes) {
    constexpr std::size_t long_file = 300'000;
    const std::string where(io::take_line(bytes));
    const std::size_t middle = bytes.find('\n', bytes.size() / 2) + 1;
    const std::string_view body = bytes.substr(middle);
    std::string text(bytes);
    while (body.size() > 16 && text.size() < long_file) text += body;
    const auto alone = read_text(text, {.threads = 1, .where = where});
    const auto shared = read_text(text, {.threads = 3, .where = where});
    require(alone.has_value() == shared.has_value() &&
                (!alone || !shared || are_alike(*alone, *shared)),
            "the threads change nothing");
    return alone.has_value();
}

/// The number of vertices that a result claims picks the graph that it is checked against.
bool check_result(std::string_view json) {
    const bool odd_cycle = json.find("\"vertices\": 6") != std::string_view::npos;
    const std::string_view edges =
        odd_cycle ? "a b\nb c\nc d\nd e\ne a\nf\n" : "a b\nb c\nb d\nc d\nd e\ne f\ne g\n";
    detail::Input input(io::read_graph(io::file_source("input", io::open_memory(edges)),
                                       {.format = "edgelist", .threads = 1}));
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
    if (target == "weights" || target == "vertices") return read_table(target == "weights", bytes);
    if (target == "where") return read_where(bytes);
    if (target == "parallel") return read_in_parallel(bytes);
    if (target == "xlsx") return read_workbook(bytes);
    return read_file(target == "detect" || target == "packed" ? "" : target, bytes);
}

}  // namespace kecore::testing
