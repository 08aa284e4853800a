package org.sojourn.ui;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.system.Location;
import org.sojourn.compiler.Model;
import org.sojourn.compiler.Models;

/** A model on disk; {@code resource} is null for one that was opened from outside the workspace. */
record ModelFile(Path path, @Nullable IFile resource) {
  /** Returns the model of an editor, or of a selection of one file. */
  static Optional<ModelFile> in(@Nullable Object holder) {
    Object element = null;
    if (holder instanceof IEditorPart editor) {
      element = editor.getEditorInput();
    } else if (holder instanceof IStructuredSelection selection && selection.size() == 1) {
      element = selection.getFirstElement();
    }
    IFile resource = Adapters.adapt(element, IFile.class);
    URI location = null;
    if (resource != null) {
      location = resource.getLocationURI();
    } else if (element instanceof IURIEditorInput input) {
      location = input.getURI();
    }
    if (location == null
        || !EFS.SCHEME_FILE.equals(location.getScheme())
        || !location.getPath().endsWith(".sjn")) {
      return Optional.empty();
    }
    Path path = Path.of(EFS.getLocalFileSystem().getStore(location).toString());
    return Optional.of(new ModelFile(path, resource));
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  /** Returns what an editor shows now, if that has not been saved. */
  @Nullable String unsavedText() {
    ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    ITextFileBuffer buffer =
        resource == null
            ? buffers.getFileStoreTextFileBuffer(store())
            : buffers.getTextFileBuffer(resource.getFullPath(), LocationKind.IFILE);
    return buffer != null && buffer.isDirty() ? buffer.getDocument().get() : null;
  }

  Model load(@Nullable String unsavedText, Map<String, String> overrides) {
    return unsavedText == null
        ? Models.load(path, name(), overrides)
        : Models.parse(unsavedText, name(), overrides);
  }

  /** Opens an editor with the caret at a place, or as near as the text now allows. */
  void reveal(IWorkbenchPage page, Location place) {
    try {
      IEditorPart part =
          resource == null
              ? IDE.openEditorOnFileStore(page, store())
              : IDE.openEditor(page, resource);
      ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
      if (editor == null || place.line() == 0) {
        return;
      }
      IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
      IRegion line = text.getLineInformation(Math.min(place.line(), text.getNumberOfLines()) - 1);
      int column = Math.min(Math.max(0, place.column() - 1), line.getLength());
      editor.selectAndReveal(line.getOffset() + column, 0);
    } catch (PartInitException | BadLocationException failure) {
      ILog.of(ModelFile.class).error("Cannot show " + place, failure);
    }
  }

  private IFileStore store() {
    return EFS.getLocalFileSystem().fromLocalFile(path.toFile());
  }
}
