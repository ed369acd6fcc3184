#include "ui/document/learner.h"

#include "model/io/logs/history_file.h"
#include "model/learning/learn.h"
#include "model/learning/learned_words.h"
#include "ui/common/text.h"

namespace steadyplan {

Learner::Learner(Workspace& workspace)
    : workspace_(workspace), job_([this](const QString& error) {
          Q_EMIT progressed();
          if (!error.isEmpty()) Q_EMIT failed(withoutFlagAdvice(error.toStdString()));
      }) {
    connect(&workspace.document(), &Document::replaced, this, &Learner::cancel);
}

void Learner::learnFrom(const QString& log) {
    start({log.toStdString(), workspace_.project().uncertainty.learned}, std::nullopt);
}

void Learner::learnAgainAt(std::optional<double> utcOffset) {
    if (asksForZone()) start(last_, utcOffset);
}

void Learner::start(Lesson lesson, std::optional<double> utcOffset) {
    progress_ = 0;
    job_.start([this, snapshot = workspace_.document().snapshot(), lesson, utcOffset](const Job::Link& link) {
        const auto onProgress = [this, &link](double share) {
            link.post([this, share] {
                progress_ = share;
                Q_EMIT progressed();
            });
        };
        const LongTask task{link.stop(), onProgress};
        Project project = *snapshot;
        project.uncertainty.learned = lesson.before;
        const HistoryFile file = readHistory(lesson.path, project, {.utcOffset = utcOffset}, false, task.part(0, 0.6));
        const auto delays = std::make_shared<const LearnedDelays>(learn(file.history, file.project, task.part(0.6, 1)));
        QStringList notes;
        for (const std::string& line : describeRows(file.history)) notes.append(qs(line));
        for (const std::string& line : file.warnings) notes.append(withoutFlagAdvice(line));
        link.post([this, delays, notes, learned = Lesson{lesson.path, lesson.before, lesson.isInUtc || file.isInUtc}] {
            last_ = learned;
            notes_ = notes;
            noted_ = delays;
            workspace_.document().editKeepingRedo(say("Learn from %1", delays->source), [&](Project& own) {
                own.uncertainty.learned.delays = delays;
                own.uncertainty.learned.on = true;
            });
        });
    });
    Q_EMIT progressed();
}

void Learner::cancel() {
    job_.cancel();
    Q_EMIT progressed();
}

bool Learner::isNoted() const {
    const auto noted = noted_.lock();
    return noted && noted == workspace_.project().uncertainty.learned.delays;
}

QStringList Learner::notes() const {
    return isNoted() ? notes_ : QStringList();
}

}  // namespace steadyplan
