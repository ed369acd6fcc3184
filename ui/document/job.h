#pragma once

#include <QObject>
#include <deque>
#include <functional>
#include <map>
#include <mutex>
#include <thread>

namespace steadyplan {

/// The one way in which work leaves the interface thread. Work gets what it needs by value, and sends results back
/// as functions. Each run has a number, so that what a cancelled run still sends is dropped.
class Job {
public:
    class Link {
    public:
        Link(Job& job, int run, std::stop_token stop) : job_(job), run_(run), stop_(std::move(stop)) {}

        const std::stop_token& stop() const { return stop_; }
        /// Has `deliver` called on the interface thread, unless the run is cancelled by then. For any thread.
        void post(std::function<void()> deliver) const;

    private:
        Job& job_;
        int run_;
        std::stop_token stop_;
    };

    /// `onEnd` is called on the interface thread when a run ends uncancelled, with what it threw if anything.
    explicit Job(std::function<void(const QString& error)> onEnd) : onEnd_(std::move(onEnd)) {}
    ~Job() { wait(); }
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// Cancels the run under way, if any. While two cancelled ones are still ending it waits its turn, so that quick
    /// edits do not pile up threads.
    void start(std::function<void(const Link&)> work);
    /// Asks the run to finish; its results still arrive.
    void stop();
    /// As stop(), but nothing more arrives. Does not wait.
    void cancel();
    /// As cancel(), and waits for all runs to end.
    void wait();
    bool isRunning() const { return waiting_ || runs_.contains(current_); }

private:
    /// Letters are handed over under a lock of its own, as ThreadSanitizer cannot see Qt's.
    class Mailbox : public QObject {
    public:
        void post(std::function<void()> letter);

    private:
        void customEvent(QEvent* event) override;

        std::mutex mutex_;
        std::deque<std::function<void()>> letters_;
    };

    void launch();

    std::function<void(const QString&)> onEnd_;
    Mailbox mailbox_;
    int current_ = 0;
    std::function<void(const Link&)> waiting_;  ///< the current run, until it has a thread
    std::stop_source stop_;                     ///< of the current run
    std::map<int, std::jthread> runs_;
};

}  // namespace steadyplan
