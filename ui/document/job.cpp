#include "ui/document/job.h"

#include <QCoreApplication>
#include <utility>

#include "ui/common/text.h"

namespace steadyplan {

void Job::Mailbox::post(std::function<void()> letter) {
    const std::scoped_lock lock(mutex_);
    letters_.push_back(std::move(letter));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Job::Mailbox::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const std::function<void()> letter = std::move(letters_.front());
    letters_.pop_front();
    lock.unlock();
    letter();
}

void Job::Link::post(std::function<void()> deliver) const {
    const auto ifCurrent = [&job = job_, run = run_, deliver = std::move(deliver)] {
        if (job.current_ == run) deliver();
    };
    job_.mailbox_.post(ifCurrent);
}

void Job::wait() {
    cancel();
    runs_.clear();
}

void Job::start(std::function<void(const Link&)> work) {
    cancel();
    stop_ = {};
    waiting_ = std::move(work);
    launch();
}

void Job::launch() {
    constexpr std::size_t kMostThreads = 2;
    if (!waiting_ || runs_.size() >= kMostThreads) return;
    runs_[current_] =
        std::jthread([this, run = current_, work = std::exchange(waiting_, nullptr), stop = stop_.get_token()] {
            QString error;
            try {
                work(Link(*this, run, stop));
            } catch (const std::bad_alloc&) {
                error = say("there is not enough memory");
            } catch (const std::exception& failure) {
                error = qs(failure.what());
            }
            const auto end = [this, run, error] {
                runs_.erase(run);
                launch();
                if (run == current_) onEnd_(error);
            };
            mailbox_.post(end);
        });
}

void Job::stop() {
    stop_.request_stop();
}

void Job::cancel() {
    stop();
    waiting_ = nullptr;
    ++current_;
}

}  // namespace steadyplan
