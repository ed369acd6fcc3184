// A save either succeeds, or says so and leaves the old file whole.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>

#include "model/common/limits.h"
#include "model/io/files.h"
#include "model/io/project_paths.h"
#include "model/io/safe_write.h"
#include "tests/support/projects.h"
#include "tests/support/scratch.h"

namespace steadyplan {
namespace {

namespace fs = std::filesystem;

int failWith(int error) {
    errno = error;
    return -1;
}

TEST(Saving, EachFailureOfTheDiskIsReportedAndLeavesTheOldFile) {
    std::map<std::string, DiskCalls> disks;
    const auto diskThatSays = [&](int error) -> DiskCalls& {
        return disks[std::generic_category().message(error)] = DiskCalls::real();
    };
    diskThatSays(ENOSPC).write = [calls = 0](int file, const void* bytes, std::size_t) mutable -> ssize_t {
        return calls++ == 0 ? ::write(file, bytes, 1) : failWith(ENOSPC);
    };
    diskThatSays(EIO).sync = [](int) { return failWith(EIO); };
    diskThatSays(EDQUOT).close = [](int file) { return ::close(file) + failWith(EDQUOT); };
    diskThatSays(EROFS).rename = [](const char*, const char*) { return failWith(EROFS); };
    fs::create_directory(scratchPath("own"));
    const std::string path = scratchFile("own/day.splan", "old");
    for (const auto& [cause, disk] : disks) {
        const auto save = [&, &calls = disk] { writeSafely(path, "new", calls); };
        EXPECT_THAT(save, testing::ThrowsMessage<SystemError>(Says("day.splan", cause)));
        EXPECT_EQ(readFile(path), "old") << cause;
        EXPECT_EQ(std::distance(fs::directory_iterator(scratchPath("own")), {}), 1) << cause;
    }
}

TEST(Saving, ShortAndInterruptedWritesAreTakenUpAgain) {
    DiskCalls disk = DiskCalls::real();
    disk.write = [calls = 0](int file, const void* bytes, std::size_t) mutable -> ssize_t {
        return calls++ % 2 == 0 ? failWith(EINTR) : ::write(file, bytes, 1);
    };
    writeSafely(scratchPath("slow"), "every byte", disk);
    EXPECT_EQ(readFile(scratchPath("slow")), "every byte");
}

TEST(Saving, APipeALinkAndPermissionsStayWhatTheyAre) {
    const std::string pipe = scratchPath("pipe");
    ASSERT_EQ(::mkfifo(pipe.c_str(), 0600), 0);
    const int reader = ::open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
    writeFile(pipe, "plan");
    std::string received(4, ' ');
    EXPECT_EQ(::read(reader, received.data(), received.size()), 4);
    ::close(reader);
    EXPECT_EQ(received, "plan");
    EXPECT_TRUE(fs::is_fifo(pipe));

    const std::string target = scratchFile("target", "old");
    const fs::perms own = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(target, own);
    fs::create_symlink("target", scratchPath("link"));
    writeFile(scratchPath("link"), "new");
    EXPECT_TRUE(fs::is_symlink(scratchPath("link")));
    EXPECT_EQ(readFile(target), "new");
    EXPECT_EQ(fs::status(target).permissions(), own);
}

TEST(Saving, AProjectThatCouldNotBeOpenedAgainIsRefused) {
    Project project = plainProject(Kind::deliveries, 2, 1);
    project.plans.push_back({.routes = PlanIds(limits::kJsonListObjects + 1)});
    EXPECT_THAT(refusalOf([&] { serializeFor(project, "big.splan"); }), Says("big.splan", "could not be opened again"));
}

}  // namespace
}  // namespace steadyplan
