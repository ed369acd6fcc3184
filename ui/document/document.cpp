#include "ui/document/document.h"

#include <QFileInfo>
#include <QSignalBlocker>

#include "ui/common/text.h"
#include "ui/document/project_size.h"

namespace steadyplan {

namespace {

constexpr std::size_t kMostHistoryBytes = std::size_t{200} << 20;
/// What is left after trimming, so that not every edit has to trim.
constexpr std::size_t kTrimmedHistoryBytes = std::size_t{150} << 20;

}  // namespace

/// Every edit is this one command: it trades the document's project for the other one.
class Document::Swap final : public QUndoCommand {
public:
    Swap(Document& document, const QString& name, Snapshot other)
        : QUndoCommand(withoutMnemonics(name.simplified())),
          document_(document),
          name_(name),
          other_(std::move(other)),
          bytes_(bytesBeyond(*document.project_, *other_)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(document_.project_, other_);
        Q_EMIT document_.changed();
    }

    static const Swap& at(const QUndoStack& stack, int index) {
        return dynamic_cast<const Swap&>(*stack.command(index));
    }
    const QString& name() const { return name_; }
    const Snapshot& other() const { return other_; }
    /// What dropping the step would free.
    std::size_t bytes() const { return bytes_; }

private:
    Document& document_;
    QString name_;
    Snapshot other_;
    std::size_t bytes_;
};

Document::Document() {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileChanged);
    connect(this, &Document::changed, this, &Document::fileChanged);
}

/// The stack signals as it empties itself.
Document::~Document() {
    undoStack_.disconnect();
}

QString Document::title() const {
    if (!path_.isEmpty()) return QFileInfo(path_).fileName();
    return project_->name.empty() ? say("Untitled") : qs(project_->name);
}

void Document::replace(Project project, const QString& path, bool unsaved) {
    project_ = std::make_shared<const Project>(std::move(project));
    path_ = path;
    undoStack_.clear();
    if (unsaved) undoStack_.resetClean();
    Q_EMIT replaced();
    Q_EMIT changed();
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change) {
    auto edited = std::make_shared<Project>(*project_);
    change(*edited);
    if (*edited == *project_) return;
    undoStack_.push(new Swap(*this, name, std::move(edited)));
    limitHistory();
}

void Document::editKeepingRedo(const QString& name, const std::function<void(Project&)>& change) {
    if (!undoStack_.canRedo()) return edit(name, change);
    Steps all = steps();
    all.projects.insert(all.projects.begin() + all.current, project_);
    all.names.insert(all.names.begin() + all.current, name);
    if (all.saved > all.current++) all.saved = kNone;
    for (auto project = all.projects.begin() + all.current; project != all.projects.end(); ++project) {
        auto edited = std::make_shared<Project>(**project);
        change(*edited);
        *project = std::move(edited);
    }
    setSteps(all);
    Q_EMIT changed();
}

Document::Steps Document::steps() const {
    Steps all{.current = undoStack_.index(), .saved = undoStack_.cleanIndex()};
    // A step that is done holds the project before it, and one that is undone the project after it.
    for (int index = 0; index < undoStack_.count(); ++index) {
        all.names.push_back(Swap::at(undoStack_, index).name());
        all.projects.push_back(Swap::at(undoStack_, index).other());
    }
    all.projects.insert(all.projects.begin() + all.current, project_);
    return all;
}

void Document::setSteps(const Steps& steps) {
    {
        const QSignalBlocker quiet(this);
        undoStack_.clear();
        undoStack_.resetClean();
        project_ = steps.projects.front();
        for (int index = 0; index < sizeOf(steps.projects); ++index) {
            if (index > 0) undoStack_.push(new Swap(*this, steps.names[index - 1], steps.projects[index]));
            if (index == steps.saved) undoStack_.setClean();
        }
        undoStack_.setIndex(steps.current);
    }
    Q_EMIT fileChanged();
}

void Document::limitHistory() {
    std::size_t bytes = 0;
    for (int index = 0; index < undoStack_.count(); ++index) bytes += Swap::at(undoStack_, index).bytes();
    if (bytes <= kMostHistoryBytes) return;
    int dropped = 0;
    while (bytes > kTrimmedHistoryBytes && dropped + 1 < undoStack_.index())
        bytes -= Swap::at(undoStack_, dropped++).bytes();
    Steps all = steps();
    all.projects.erase(all.projects.begin(), all.projects.begin() + dropped);
    all.names.erase(all.names.begin(), all.names.begin() + dropped);
    all.current -= dropped;
    all.saved = std::max(kNone, all.saved - dropped);
    setSteps(all);
}

void Document::amend(const std::function<void(Project&)>& change) {
    auto amended = std::make_shared<Project>(*project_);
    change(*amended);
    if (*amended == *project_) return;
    project_ = std::move(amended);
    Q_EMIT changed();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    Q_EMIT fileChanged();
}

}  // namespace steadyplan
