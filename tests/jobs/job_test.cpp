#include "ui/document/job.h"

#include <gmock/gmock.h>

#include <QCoreApplication>
#include <atomic>

#include "solvers/solve.h"
#include "tests/support/projects.h"

namespace steadyplan {
namespace {

class Jobs : public testing::Test {
protected:
    void finish() const {
        while (job_.isRunning()) QCoreApplication::sendPostedEvents();
    }
    static void waitForStop(const Job::Link& link) {
        while (!link.stop().stop_requested()) std::this_thread::yield();
    }

    int arguments_ = 0;
    QCoreApplication application_{arguments_, nullptr};
    std::vector<std::string> log_;
    Job job_{[this](const QString& error) { log_.push_back("end " + error.toStdString()); }};
};

TEST_F(Jobs, ResultsAndFailuresArriveInOrderOnTheCallersThread) {
    job_.start([this, caller = std::this_thread::get_id()](const Job::Link& link) {
        link.post([this, caller] { log_.emplace_back(std::this_thread::get_id() == caller ? "here" : "elsewhere"); });
        throw std::runtime_error("no luck");
    });
    finish();
    EXPECT_THAT(log_, testing::ElementsAre("here", "end no luck"));
}

TEST_F(Jobs, WhatAReplacedRunSendsIsDropped) {
    for (const std::string name : {"old", "new"}) {
        job_.start([this, name](const Job::Link& link) {
            waitForStop(link);
            link.post([this, name] { log_.push_back(name); });
        });
    }
    job_.stop();
    finish();
    EXPECT_THAT(log_, testing::ElementsAre("new", "end "));
}

TEST_F(Jobs, RunsThatAreSlowToEndDoNotPileUp) {
    std::atomic<int> begun = 0;
    std::atomic<bool> mayEnd = false;
    for (int number = 0; number < 50; ++number) {
        job_.start([&, number](const Job::Link& link) {
            ++begun;
            while (!mayEnd) std::this_thread::yield();
            link.post([this, number] { log_.push_back(std::to_string(number)); });
        });
    }
    mayEnd = true;
    finish();
    job_.wait();
    EXPECT_EQ(begun, 3);
    EXPECT_THAT(log_, testing::ElementsAre("49", "end "));
}

TEST_F(Jobs, ASearchOnSeveralThreadsIsStoppedByItsOwnFirstReport) {
    const auto problem = makeProblem(plainProject(Kind::couriers, 60, 4));
    Plan kept;
    job_.start([&](const Job::Link& link) {
        const auto report = [&](const Plan&, const Score&) { link.post([this] { job_.stop(); }); };
        link.post([&, plan = solve(*problem, {.seconds = 1000, .threads = 3}, {link.stop(), {}, report}).plan] {
            kept = plan;
        });
    });
    finish();
    EXPECT_EQ(problem->resolve(problem->idsOf(kept)), kept);
}

TEST_F(Jobs, DestroyingOneEndsItsRunAndDeliversNothing) {
    Job([this](const QString&) { log_.emplace_back("end"); }).start(waitForStop);
    QCoreApplication::sendPostedEvents();
    EXPECT_THAT(log_, testing::IsEmpty());
}

}  // namespace
}  // namespace steadyplan
