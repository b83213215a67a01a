// Finds the graph in an archive in one pass, so that a pipe serves as well as a file.

#include "io/bytes/archive.hpp"
#include "io/bytes/unpack.hpp"
#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

constexpr std::size_t most_listed = 12;

/// Read-me files, and what KONECT, Network Repository, Pajek and macOS put beside a graph.
bool is_companion(std::string_view path) {
    const std::string name = lowercase(base_name(path));
    const std::string stem = name.substr(0, name.find('.'));
    const std::string extension = extension_of(name);
    if (stem == "out") return false;
    return stem.empty() || stem.find("readme") != std::string::npos ||
           is_one_of(stem, "read_me read-me license licence copying citation changelog notice") ||
           is_one_of(stem, "meta ent rel thumbs desktop md5sums sha256sums") ||
           is_one_of(extension,
                     "md rst html htm pdf doc docx rtf bib png jpg jpeg svg md5 sha256") ||
           is_one_of(extension, "clu vec nam nodes types labels graph_idx") ||
           extension.ends_with("_labels") || extension.ends_with("_attrs");
}

/// Whether `other` describes `graph`: karate.txt beside karate.gml, or SuiteSparse's
/// right-hand sides and coordinates, such as west/west_b.mtx beside west/west.mtx.
bool describes(std::string_view other, std::string_view graph) {
    const std::string_view stem = graph.substr(0, graph.rfind('.'));
    if (!other.starts_with(stem)) return false;
    const std::string_view suffix = other.substr(stem.size());
    const std::string extension = extension_of(graph);
    if (suffix == ".txt") return is_one_of(extension, "gml graphml net paj mtx dot gv sif");
    const std::string_view folder = base_name(graph.substr(0, graph.rfind('/')));
    return extension == "mtx" && suffix.starts_with('_') && folder == base_name(stem);
}

class MemberReader {
public:
    MemberReader(std::shared_ptr<Archive> archive, std::string wanted)
        : archive_(std::move(archive)), wanted_(std::move(wanted)) {
        const auto first = next_candidate();
        if (!first) {
            throw Malformed(wanted_.empty()
                                ? "the archive holds no graph; --member picks a file" + listing()
                                : "the archive has no member " + excerpt(wanted_) + listing());
        }
        path_ = *first;
        if (wanted_.empty() && (path_.ends_with(".txt") || path_.ends_with(".mtx"))) look_ahead();
    }

    [[nodiscard]] const std::string& path() const { return path_; }

    std::size_t read(std::span<char> buffer) {
        if (held_used_ < held_.size()) {
            const std::size_t count = held_.copy(buffer.data(), buffer.size(), held_used_);
            held_used_ += count;
            return count;
        }
        const std::size_t count = archive_->read(buffer);
        if (count == 0 && next_rival()) refuse_several();
        return count;
    }

private:
    /// A small first file may only describe one that follows. It is held until that is known.
    void look_ahead() {
        constexpr std::size_t small_file = std::size_t{1} << 20;
        std::string block(std::size_t{1} << 16, '\0');
        while (held_.size() < small_file) {
            const std::size_t count = archive_->read(block);
            if (count == 0) break;
            held_.append(block, 0, count);
        }
        if (held_.size() >= small_file) return;
        std::vector<std::string> passed{path_};
        while (const auto rival = passed.size() < most_listed ? next_rival() : std::nullopt) {
            if (std::all_of(passed.begin(), passed.end(),
                            [&](const auto& path) { return describes(path, *rival); })) {
                path_ = *rival;
                held_.clear();
                return;
            }
            passed.push_back(*rival);
        }
        if (passed.size() > 1) refuse_several();
    }

    std::optional<std::string> next_file() {
        auto path = archive_->next_file();
        if (!path) return path;
        if (is_one_of(*path, "[Content_Types].xml mimetype"))
            throw Malformed("this is an office document; save the sheet as .xlsx or CSV");
        if (seen_.size() <= most_listed) seen_.push_back(*path);
        return path;
    }

    std::optional<std::string> next_candidate() {
        while (auto path = next_file()) {
            if (wanted_.empty() ? !is_companion(*path)
                                : *path == wanted_ || path->ends_with('/' + wanted_)) {
                return path;
            }
        }
        return std::nullopt;
    }

    std::optional<std::string> next_rival() {
        while (auto path = next_candidate()) {
            const bool picked_exactly = path_ == wanted_ && *path != wanted_;
            if (!picked_exactly && !describes(*path, path_)) return path;
        }
        return std::nullopt;
    }

    [[noreturn]] void refuse_several() {
        while (next_file()) {
        }
        throw Malformed("several files of the archive could be the graph; --member picks one" +
                        listing());
    }

    [[nodiscard]] std::string listing() const {
        return " (it holds " + listed(seen_, "nothing") + ")";
    }

    std::shared_ptr<Archive> archive_;
    std::string wanted_;
    std::string path_;
    std::string held_;
    std::size_t held_used_ = 0;
    std::vector<std::string> seen_;
};

}  // namespace

ByteSource open_compressed(ByteSource bytes, std::string_view kind) {
    const auto archive = open_archive(std::move(bytes), kind);
    archive->next_file();
    return ByteSource([archive](std::span<char> buffer) { return archive->read(buffer); });
}

Unpacked open_member(ByteSource bytes, std::string_view kind, const std::string& member) {
    const auto reader =
        std::make_shared<MemberReader>(open_archive(std::move(bytes), kind), member);
    return {.bytes = ByteSource([reader](std::span<char> buffer) { return reader->read(buffer); }),
            .member = reader->path()};
}

}  // namespace kecore::io
