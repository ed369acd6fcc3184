#include "ui/document/document.h"

#include <QFileInfo>

#include "ui/common/text.h"

namespace steadyplan {

/// Every edit is this one command: it trades the document's project for the other one.
class Document::Swap final : public QUndoCommand {
public:
    Swap(Document& document, const QString& name, Snapshot other)
        : QUndoCommand(withoutMnemonics(name.simplified())), document_(document), other_(std::move(other)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(document_.project_, other_);
        Q_EMIT document_.changed();
    }

private:
    Document& document_;
    Snapshot other_;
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
    if (*edited != *project_) undoStack_.push(new Swap(*this, name, std::move(edited)));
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
