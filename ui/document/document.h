#pragma once

#include <QUndoStack>
#include <functional>

#include "model/project.h"

namespace steadyplan {

/// A project that never changes, so that a job or an undo step can hold on to it.
using Snapshot = std::shared_ptr<const Project>;

/// The open project, its file and its undo history.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    const Project& project() const { return *project_; }
    const Snapshot& snapshot() const { return project_; }
    QUndoStack& undoStack() { return undoStack_; }

    /// Empty until the project has been saved.
    const QString& path() const { return path_; }
    /// The file's name, or else the project's.
    QString title() const;
    bool isModified() const { return !undoStack_.isClean(); }

    /// Starts afresh, with no history. `unsaved` marks work that exists nowhere else.
    void replace(Project project, const QString& path = {}, bool unsaved = false);

    /// One undo step, unless nothing changes; the oldest are dropped once the history holds too much memory.
    /// If `change` throws, so does this, and the project stays as it was.
    void edit(const QString& name, const std::function<void(Project&)>& change);

    /// As edit(), for what arrives by itself, such as a search's plans. The steps that could be redone still can, and
    /// get the same change.
    void editKeepingRedo(const QString& name, const std::function<void(Project&)>& change);

    /// Completes the project with what follows from it, such as travel times by road. This is no step of its own:
    /// it is undone and redone with the last edit.
    void amend(const std::function<void(Project&)>& change);

    void markSaved(const QString& path);

Q_SIGNALS:
    /// Comes before changed().
    void replaced();
    void changed();
    /// The path, the title or the modified mark.
    void fileChanged();

private:
    class Swap;

    /// The history laid out: `names[k]` leads from `projects[k]` to the next.
    struct Steps {
        std::vector<Snapshot> projects;
        std::vector<QString> names;
        int current = 0;
        int saved = kNone;
    };

    Steps steps() const;
    /// Replaces the history, as QUndoStack can only add to its end. Signals no change of the project.
    void setSteps(const Steps& steps);
    void limitHistory();

    Snapshot project_ = std::make_shared<const Project>();
    QString path_;
    QUndoStack undoStack_;
};

}  // namespace steadyplan
