package org.sojourn.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticProducer;
import org.eclipse.xtext.nodemodel.BidiTreeIterator;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.sojourn.model.core.CorePackage;
import org.sojourn.model.core.Declaration;
import org.sojourn.model.core.Specification;
import org.sojourn.model.finding.Code;
import org.sojourn.model.names.Names;
import org.sojourn.model.names.Spelling;

/** Resolves every name at once. A model is one file with one name space, so no index is needed. */
public final class NameLinker implements ILinker {
  /** A suggestion looks at every declaration, so only the first few unknown names get one. */
  private static final int MOST_SUGGESTIONS = 20;

  /** A name that stands for nothing that may stand there. */
  public record Unlinked(INode node, String message) {}

  /** Links the names below {@code root} to declarations, and returns those that it could not. */
  public static List<Unlinked> link(ICompositeNode root, Names names) {
    List<Unlinked> unlinked = new ArrayList<>();
    for (BidiTreeIterator<INode> nodes = root.getAsTreeIterable().iterator(); nodes.hasNext(); ) {
      INode node = nodes.next();
      if (node.getGrammarElement() instanceof CrossReference use) {
        nodes.prune();
        String name = ValueConverters.nameIn(wordOf(node));
        EClass type = (EClass) use.getType().getClassifier();
        Declaration target = names.find(name);
        if (target != null && type.isInstance(target)) {
          assign(NodeModelUtils.findActualSemanticObjectFor(node), use, target);
        } else if (target != null) {
          String message = Names.describe(target) + " is not a " + kindOf(type);
          unlinked.add(new Unlinked(node, message));
        } else {
          String hint =
              unlinked.size() < MOST_SUGGESTIONS
                  ? Spelling.suggestion(name, names.matching(type::isInstance))
                  : "";
          unlinked.add(new Unlinked(node, "unknown " + kindOf(type) + " '" + name + "'" + hint));
        }
      }
    }
    return unlinked;
  }

  @Override
  public void linkModel(EObject root, IDiagnosticConsumer diagnostics) {
    ICompositeNode node = NodeModelUtils.getNode(root);
    if (node != null && root instanceof Specification model) {
      LinkingDiagnosticProducer producer = new LinkingDiagnosticProducer(diagnostics);
      for (Unlinked name : link(node, new Names(model))) {
        producer.setNode(name.node());
        producer.addDiagnostic(
            new DiagnosticMessage(name.message(), Severity.ERROR, Code.UNKNOWN_NAME.id()));
      }
    }
  }

  private static String wordOf(INode node) {
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        return leaf.getText();
      }
    }
    return "";
  }

  private static String kindOf(EClass type) {
    if (type.equals(CorePackage.Literals.DECLARATION)) {
      return "name";
    }
    return type.equals(CorePackage.Literals.ACTIVITY) ? "transition" : Names.kindOf(type);
  }

  @SuppressWarnings("unchecked")
  private static void assign(EObject owner, CrossReference use, Declaration target) {
    EReference reference = GrammarUtil.getReference(use, owner.eClass());
    if (reference.isMany()) {
      ((List<Declaration>) owner.eGet(reference)).add(target);
    } else {
      owner.eSet(reference, target);
    }
  }
}
