#include "model/io/safe_write.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <QUuid>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "model/common/errors.h"
#include "model/common/phrase.h"

namespace steadyplan {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kAnyoneMayWrite = 0666;  ///< less the umask
constexpr int kMostLinks = 40;

void require(bool succeeded) {
    if (!succeeded) throw std::system_error(errno, std::generic_category());
}

/// A file that is open for writing.
class Output {
public:
    Output(const fs::path& path, int flags, const DiskCalls& disk)
        : disk_(disk), descriptor_(::open(path.c_str(), O_WRONLY | O_CLOEXEC | flags, kAnyoneMayWrite)) {
        require(descriptor_ >= 0);
    }
    ~Output() {
        if (descriptor_ >= 0) ::close(descriptor_);
    }
    Output(const Output&) = delete;
    Output& operator=(const Output&) = delete;

    void write(std::string_view bytes) const {
        while (!bytes.empty()) {
            const ssize_t written = disk_.write(descriptor_, bytes.data(), bytes.size());
            require(written >= 0 || errno == EINTR);
            if (written > 0) bytes.remove_prefix(written);
        }
    }
    /// Some file systems have neither permissions nor owners, and only root may give a file away.
    void inherit(const struct stat& former) const {
        std::ignore = ::fchown(descriptor_, former.st_uid, former.st_gid);
        std::ignore = ::fchmod(descriptor_, former.st_mode);
    }
    /// EINVAL says that the file system has nothing to sync.
    void sync() const { require(disk_.sync(descriptor_) == 0 || errno == EINVAL); }
    void close() { require(disk_.close(std::exchange(descriptor_, -1)) == 0); }

private:
    const DiskCalls& disk_;
    int descriptor_;
};

/// So that a link is written through and not replaced, even if what it leads to is yet to be made.
fs::path followLinks(fs::path path) {
    for (int links = 0; fs::is_symlink(path); ++links) {
        if (links == kMostLinks) throw std::system_error(ELOOP, std::generic_category());
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

/// The new name then outlasts a power cut. The file is whole either way, so a failure is no failed save.
void syncFolder(const fs::path& folder) {
    const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) return;
    ::fsync(descriptor);
    ::close(descriptor);
}

void replace(const fs::path& target, std::string_view bytes, const struct stat* former, const DiskCalls& disk) {
    require(former == nullptr || ::access(target.c_str(), W_OK) == 0);
    const fs::path draft =
        target.parent_path() / (".steadyplan-" + QUuid::createUuid().toString(QUuid::Id128).toStdString());
    Output output(draft, O_CREAT | O_EXCL, disk);
    try {
        if (former != nullptr) output.inherit(*former);
        output.write(bytes);
        output.sync();
        output.close();
        require(disk.rename(draft.c_str(), target.c_str()) == 0);
    } catch (const std::system_error&) {
        ::unlink(draft.c_str());
        throw;
    }
    syncFolder(target.parent_path());
}

}  // namespace

DiskCalls DiskCalls::real() {
    return {::write, ::fsync, ::close, ::rename};
}

void writeSafely(const std::string& path, std::string_view bytes, const DiskCalls& disk) {
    try {
        struct stat former{};
        const bool exists = ::stat(path.c_str(), &former) == 0;
        if (exists && !S_ISREG(former.st_mode)) {
            Output output(path, 0, disk);
            output.write(bytes);
            output.close();
        } else {
            replace(followLinks(fs::absolute(path)), bytes, exists ? &former : nullptr, disk);
        }
    } catch (const std::system_error& error) {
        throw SystemError(phrase("%1: cannot write: %2", path, error.code().message()));
    }
}

}  // namespace steadyplan
