#include "ui/document/job.h"

#include "ui/common/text.h"

namespace steadyplan {

void Job::Link::post(std::function<void()> deliver) const {
    const auto ifCurrent = [&job = job_, run = run_, deliver = std::move(deliver)] {
        if (job.current_ == run) deliver();
    };
    QMetaObject::invokeMethod(&job_.mailbox_, ifCurrent, Qt::QueuedConnection);
}

void Job::wait() {
    cancel();
    runs_.clear();
}

void Job::start(std::function<void(const Link&)> work) {
    cancel();
    runs_[current_] = std::jthread([this, run = current_, work = std::move(work)](const std::stop_token& stop) {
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
            if (run == current_) onEnd_(error);
        };
        QMetaObject::invokeMethod(&mailbox_, end, Qt::QueuedConnection);
    });
}

void Job::stop() {
    if (isRunning()) runs_.at(current_).request_stop();
}

void Job::cancel() {
    stop();
    ++current_;
}

}  // namespace steadyplan
