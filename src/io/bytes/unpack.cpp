#include "io/bytes/unpack.hpp"

#include <array>
#include <charconv>

#include "io/bytes/signatures.hpp"
#include "io/messages.hpp"
#include "io/words.hpp"

namespace kecore::io {
namespace {

using namespace std::string_view_literals;

/// Enough for a compressed member of a compressed archive, and an end to files that hold
/// themselves.
constexpr int most_layers = 4;
constexpr std::size_t tar_magic_offset = 257;
constexpr std::size_t head_size = 512;

/// The oldest tar has no magic, but its header holds the octal sum of its own bytes.
bool has_tar_checksum(std::string_view head) {
    constexpr std::size_t offset = 148;
    constexpr std::size_t length = 8;
    if (head.size() < head_size || head.find('\0') > offset) return false;
    unsigned sum = 0;
    for (std::size_t index = 0; index < head_size; ++index)
        sum += index - offset < length ? ' ' : static_cast<unsigned char>(head[index]);
    const std::string_view field = trimmed(head.substr(offset, length));
    unsigned stated = 0;
    std::from_chars(field.data(), field.data() + field.size(), stated, 8);
    return stated == sum;
}

/// By the names of the zip's first files, which may come in any order.
bool is_office_document(ByteSource& bytes) {
    constexpr std::size_t most_searched = std::size_t{4} << 20;
    constexpr std::string_view entry = "PK\3\4";
    constexpr std::size_t path_offset = 30;
    const std::string_view head = bytes.peek(most_searched);
    for (std::size_t start = 0; start != head.npos && start + path_offset < head.size();
         start = head.find(entry, start + 1)) {
        const std::size_t length = static_cast<unsigned char>(head[start + path_offset - 4]);
        const std::string_view path = head.substr(start + path_offset, length);
        if (path == "[Content_Types].xml" || path.starts_with("xl/")) return true;
        if (start == 0 && (path.starts_with("_rels/") || path.starts_with("docProps/")))
            return true;
        // The entries that follow may be those of a zip within this one.
        if (is_one_of(extension_of(path), "xlsx xlsm zip tar docx pptx")) return false;
    }
    return false;
}

/// A download may end before even its signature is whole.
void refuse_cut_signature(std::string_view head, const std::string& name) {
    struct Packing {
        std::string_view kind;
        std::string_view extension;
        std::string_view magic;
    };
    for (const auto& [kind, extension, magic] :
         {Packing{"gzip", ".gz", "\x1f\x8b"}, Packing{"bzip2", ".bz2", "BZh"},
          Packing{"xz", ".xz", "\xfd\x37zX"}, Packing{"zstd", ".zst", "\x28\xb5\x2f\xfd"},
          Packing{"zip", ".zip", "PK\3\4"}, Packing{"zip", ".xlsx", "PK\3\4"}}) {
        const bool is_text =
            std::ranges::all_of(head, [](char byte) { return byte >= ' ' && byte <= '~'; });
        if (magic.starts_with(head) && (!is_text || lowercase(name).ends_with(extension)))
            throw Malformed("the " + std::string(kind) + " data is truncated within its signature");
    }
}

std::string_view packing_of(std::string_view head) {
    const auto has = [&](std::size_t offset, std::string_view magic) {
        return head.size() >= offset && head.substr(offset).starts_with(magic);
    };
    if (has(0, "\x1f\x8b")) return "gzip";
    if (has(0, "BZh") && (head.size() < 10 || has(4, "1AY&SY") || has(4, "\x17rE8P"))) {
        return "bzip2";
    }
    if (has(0, "\xfd\x37zX")) return "xz";
    if (has(0, "\x28\xb5\x2f\xfd") || has(1, "\x2a\x4d\x18")) return "zstd";
    if (has(0, "PK\3\4") || has(0, "PK\5\6")) return "zip";
    if (has(tar_magic_offset, "ustar\0"sv) || has(tar_magic_offset, "ustar  \0"sv)) return "tar";
    return has_tar_checksum(head) ? "tar" : "";
}

}  // namespace

Unpacked unpack(ByteSource bytes, const std::string& name, const std::string& member) {
    Unpacked result{.bytes = std::move(bytes)};
    for (int layer = 0; layer <= most_layers; ++layer) {
        const std::string_view head = result.bytes.peek(head_size);
        const std::string_view kind = packing_of(head);
        if (kind.empty()) {
            refuse_foreign_bytes(head);
            if (layer == 0) refuse_cut_signature(head, name);
            if (!member.empty() && result.member.empty()) {
                throw Malformed("--member needs a zip or tar archive, and this is neither");
            }
            result.bytes = with_binary_dimacs_as_text(std::move(result.bytes));
            return result;
        }
        result.workbook = kind == "zip" && is_office_document(result.bytes);
        if (result.workbook) return result;
        if (kind == "gzip") {
            result.bytes = open_gzip(std::move(result.bytes));
        } else if (kind == "zip" || kind == "tar") {
            result =
                open_member(std::move(result.bytes), kind, result.member.empty() ? member : "");
        } else {
            result.bytes = open_compressed(std::move(result.bytes), kind);
        }
        result.packed = true;
    }
    throw Malformed("packed more than " + std::to_string(most_layers) + " layers deep");
}

}  // namespace kecore::io
