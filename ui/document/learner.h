#pragma once

#include <QStringList>

#include "ui/document/workspace.h"

namespace steadyplan {

/// Teaches the open project from a log, in the background. What it learns is one undo step.
class Learner : public QObject {
    Q_OBJECT

public:
    explicit Learner(Workspace& workspace);

    void learnFrom(const QString& log);
    /// Whether the delays in the project are fresh from a log in UTC, so that it can be read again in local time.
    bool asksForZone() const { return isNoted() && last_.isInUtc; }
    /// Learns from that log in place of the first time. The offset is in minutes; nothing leaves the stamps in UTC.
    void learnAgainAt(std::optional<double> utcOffset);
    void cancel();
    bool isRunning() const { return job_.isRunning(); }
    double progress() const { return progress_; }

    /// What became of the rows of the log that the project's delays come from, if it was read since the project opened.
    QStringList notes() const;

Q_SIGNALS:
    void progressed();
    void failed(const QString& reason);

private:
    /// A log that was learned from.
    struct Lesson {
        std::string path;
        Learned before;  ///< what the project had learned until then
        bool isInUtc = false;
    };

    void start(Lesson lesson, std::optional<double> utcOffset);
    bool isNoted() const;

    Workspace& workspace_;
    double progress_ = 0;
    Lesson last_;
    QStringList notes_;
    std::weak_ptr<const LearnedDelays> noted_;  ///< what the notes are about
    Job job_;
};

}  // namespace steadyplan
