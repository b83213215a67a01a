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

/// By the name of the zip's first file.
bool is_office_document(std::string_view head) {
    const std::string_view path = head.substr(std::min<std::size_t>(head.size(), 30));
    return std::ranges::any_of(std::array{"[Content_Types].xml", "_rels/", "docProps/", "xl/"},
                               [&](const char* part) { return path.starts_with(part); });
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

Unpacked unpack(ByteSource bytes, const std::string& member) {
    Unpacked result{.bytes = std::move(bytes)};
    for (int layer = 0; layer <= most_layers; ++layer) {
        const std::string_view head = result.bytes.peek(head_size);
        const std::string_view kind = packing_of(head);
        if (kind.empty()) {
            refuse_foreign_bytes(head);
            if (!member.empty() && result.member.empty()) {
                throw Malformed("--member needs a zip or tar archive, and this is neither");
            }
            return result;
        }
        result.workbook = kind == "zip" && is_office_document(head);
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
