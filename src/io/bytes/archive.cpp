#include "io/bytes/archive.hpp"

#include "io/messages.hpp"

#ifdef KECORE_HAS_LIBARCHIVE

#include <archive.h>
#include <archive_entry.h>
#include <dlfcn.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include <array>
#include <clocale>
#include <exception>

namespace kecore::io {
namespace {

#ifdef KECORE_LOADS_LIBARCHIVE
/// libarchive brings a dozen more libraries, whose loading takes longer than a whole run on a
/// small graph. So it is loaded by the first file that needs it.
void* libarchive_symbol(const char* name) {
    const auto refuse = [] {
        const char* const error = dlerror();
        const std::string cause = printable(error != nullptr ? error : "no cause was given", 200);
        const bool lacks_memory =
            cause.find("map") != cause.npos || cause.find("memory") != cause.npos;
        throw Malformed("cannot load libarchive (" + cause + "); " +
                        (lacks_memory ? "this process may use too little memory for it"
                                      : "install libarchive13 (Debian, Ubuntu)"));
    };
    static void* const library = [&] {
        void* const loaded = dlopen("libarchive.so.13", RTLD_NOW | RTLD_LOCAL);
        if (loaded == nullptr) refuse();
        return loaded;
    }();
    void* const symbol = dlsym(library, name);
    if (symbol == nullptr) refuse();
    return symbol;
}

#define LIBARCHIVE(function) reinterpret_cast<decltype(&(function))>(libarchive_symbol(#function))
#else
#define LIBARCHIVE(function) (&(function))
#endif

/// libarchive spells paths in the locale's encoding, and loses those that it cannot. While one of
/// these lives, that encoding is UTF-8 for this thread.
class Utf8Locale {
public:
    Utf8Locale() : utf8_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), before_(uselocale(utf8_)) {}
    ~Utf8Locale() {
        uselocale(before_);
        if (utf8_ != nullptr) freelocale(utf8_);
    }
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;

private:
    locale_t utf8_;
    locale_t before_;
};

class LibarchiveReader final : public Archive {
public:
    LibarchiveReader(ByteSource below, std::string_view kind)
        : below_(std::move(below)),
          kind_(kind),
          handle_(LIBARCHIVE(archive_read_new)(), LIBARCHIVE(archive_read_free)) {
        if (!handle_) throw std::bad_alloc();
        if (kind == "zip") {
            check(LIBARCHIVE(archive_read_support_format_zip_streamable)(handle_.get()));
        } else if (kind == "tar") {
            check(LIBARCHIVE(archive_read_support_format_tar)(handle_.get()));
        } else {
            const auto support = kind == "bzip2" ? LIBARCHIVE(archive_read_support_filter_bzip2)
                                 : kind == "xz"  ? LIBARCHIVE(archive_read_support_filter_xz)
                                                 : LIBARCHIVE(archive_read_support_filter_zstd);
            check(support(handle_.get()));
            check(LIBARCHIVE(archive_read_support_format_raw)(handle_.get()));
            check(LIBARCHIVE(archive_read_support_format_empty)(handle_.get()));
        }
        check(LIBARCHIVE(archive_read_open)(handle_.get(), this, nullptr, supply, nullptr));
        // A stream too short for the filter to recognise would be passed on as it is.
        if (is_stream() && LIBARCHIVE(archive_filter_count)(handle_.get()) < 2) check(-1);
    }

    std::optional<std::string> next_file() override {
        const Utf8Locale locale;
        while (!ended_) {
            archive_entry* entry = nullptr;
            const int status = LIBARCHIVE(archive_read_next_header)(handle_.get(), &entry);
            ended_ = status == ARCHIVE_EOF;
            if (ended_) break;
            // A warning here is about a path that the locale cannot spell.
            if (status != ARCHIVE_WARN) check(status);
            if (LIBARCHIVE(archive_entry_filetype)(entry) != AE_IFREG) continue;
            const char* path = LIBARCHIVE(archive_entry_pathname)(entry);
            if (path == nullptr) path = LIBARCHIVE(archive_entry_pathname_utf8)(entry);
            return path != nullptr && *path != '\0' ? path : "(unnamed)";
        }
        below_.drain();
        return std::nullopt;
    }

    std::size_t read(std::span<char> buffer) override {
        if (ended_) return 0;
        const auto count =
            LIBARCHIVE(archive_read_data)(handle_.get(), buffer.data(), buffer.size());
        check(count);
        if (count == 0 && is_stream()) check_all_used();
        return count;
    }

private:
    [[nodiscard]] bool is_stream() const { return kind_ != "zip" && kind_ != "tar"; }

    static la_ssize_t supply(archive* /*handle*/, void* self, const void** block) {
        auto& reader = *static_cast<LibarchiveReader*>(self);
        try {
            *block = reader.input_.data();
            const auto count = static_cast<la_ssize_t>(reader.below_.read(reader.input_));
            reader.supplied_ += count;
            return count;
        } catch (...) {  // It must not unwind through C.
            reader.failure_ = std::current_exception();
            return ARCHIVE_FATAL;
        }
    }

    void check(la_ssize_t status) {
        if (failure_) std::rethrow_exception(failure_);
        if (status >= 0) return;
        const char* const cause = LIBARCHIVE(archive_error_string)(handle_.get());
        throw Malformed("the " + kind_ + " data is truncated, damaged or unsupported" +
                        (cause != nullptr ? ": " + printable(cause, 200) : ""));
    }

    /// The bzip2 filter ends quietly at a further stream whose header is damaged.
    void check_all_used() {
        const bool unused = LIBARCHIVE(archive_filter_bytes)(handle_.get(), -1) < supplied_;
        if (unused || !below_.peek(1).empty()) check(-1);
    }

    ByteSource below_;
    std::string kind_;
    std::exception_ptr failure_;
    la_int64_t supplied_ = 0;
    bool ended_ = false;
    std::array<char, std::size_t{1} << 16> input_;
    std::unique_ptr<archive, decltype(&archive_read_free)> handle_;
};

}  // namespace

std::shared_ptr<Archive> open_archive(ByteSource bytes, std::string_view kind) {
    return std::make_shared<LibarchiveReader>(std::move(bytes), kind);
}

}  // namespace kecore::io

#else

std::shared_ptr<kecore::io::Archive> kecore::io::open_archive(ByteSource /*bytes*/,
                                                              std::string_view kind) {
    throw Malformed(missing_library(kind, "libarchive-dev"));
}

#endif
