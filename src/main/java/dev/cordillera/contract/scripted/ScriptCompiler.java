package dev.cordillera.contract.scripted;

import static dev.cordillera.contract.scripted.ScriptTerm.CONDITION;
import static dev.cordillera.contract.scripted.ScriptTerm.NUMBER;
import static dev.cordillera.contract.scripted.ScriptTerm.describe;

import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.CelIssue;
import dev.cel.common.CelOptions;
import dev.cel.common.CelSource;
import dev.cel.common.CelSourceLocation;
import dev.cel.common.CelValidationException;
import dev.cel.common.CelValidationResult;
import dev.cel.common.ast.CelConstant;
import dev.cel.common.ast.CelExpr;
import dev.cel.parser.CelParser;
import dev.cel.parser.CelParserFactory;
import dev.cordillera.contract.scripted.ScriptFunction.Signature;
import dev.cordillera.contract.scripted.ScriptTerm.TermKey;
import dev.cordillera.failure.InvalidInput;
import dev.cordillera.failure.Limits;
import dev.cordillera.failure.Require;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses a script's expressions with CEL's parser, and checks their names and types. CEL's evaluator is never used. */
final class ScriptCompiler {
    private static final CelParser PARSER = CelParserFactory.standardCelParserBuilder()
            .setOptions(CelOptions.current()
                    // The other parser keeps a cache that grows with every new expression.
                    .enablePrattParser(true)
                    .retainRepeatedUnaryOperators(true)
                    .maxParseRecursionDepth(Limits.EXPRESSION_DEPTH)
                    .build())
            .build();

    private final Map<String, Double> parameters;
    private final List<String> variables;
    private final int assets;
    private final Map<TermKey, ScriptTerm> terms = new HashMap<>();

    ScriptCompiler(Map<String, Double> parameters, List<String> variables, int assets) {
        this.parameters = parameters;
        this.variables = variables;
        this.assets = assets;
    }

    /** Whether an identifier is a name of this language, or a word that the parser keeps for itself. */
    static boolean isReserved(String name) {
        CelValidationResult parsed = PARSER.parse(name);
        return ScriptFunction.spelled(name).filter(ScriptFunction::isName).isPresent()
                || parsed.hasError()
                || tree(parsed).getExpr().getKind() != CelExpr.ExprKind.Kind.IDENT;
    }

    private static CelAbstractSyntaxTree tree(CelValidationResult parsed) {
        try {
            return parsed.getAst();
        } catch (CelValidationException e) {
            throw new IllegalStateException("a text without errors has a tree", e);
        }
    }

    /** Refuses, at the pointer, a text that is not an expression of this type. */
    ScriptTerm compile(String text, int type, String pointer) {
        // The parser would take the rest of the line for a comment, and so drop the divisor of period // 2.
        int slashes = text.indexOf("//");
        if (slashes >= 0) {
            throw fault(
                    pointer,
                    CelSource.newBuilder(text)
                            .build()
                            .getOffsetLocation(slashes)
                            .orElse(CelSourceLocation.NONE),
                    "// is neither a comment nor a division here; divide with /");
        }
        CelValidationResult parsed = PARSER.parse(text);
        if (parsed.hasError()) {
            CelIssue issue = parsed.getErrors().get(0);
            String message = issue.getMessage();
            throw fault(
                    pointer,
                    issue.getSourceLocation(),
                    message.contains("recursion")
                            ? "it is nested more than " + Limits.EXPRESSION_DEPTH
                                    + " deep; a variable can hold a part of it"
                            : message);
        }
        CelAbstractSyntaxTree tree = tree(parsed);
        return new ExpressionChecker(tree.getSource(), pointer).of(tree.getExpr(), type);
    }

    private static InvalidInput fault(String pointer, CelSourceLocation place, String message) {
        String line = place.getLine() > 1 ? "line " + place.getLine() + ", " : "";
        return new InvalidInput(
                pointer, "at " + line + "column " + (Math.max(place.getColumn(), 0) + 1) + ": " + message);
    }

    private ScriptTerm term(ScriptFunction function, List<ScriptTerm> arguments, double number, int type) {
        return terms.computeIfAbsent(new TermKey(function, arguments, number, type), ScriptTerm::new);
    }

    /** Reads {@code a - b > 0} as {@code a > b}. Ties are relative, so beside 0 rounding would decide them. */
    private static List<ScriptTerm> sides(ScriptTerm left, ScriptTerm right) {
        if (left.function == ScriptFunction.SUBTRACT && isZero(right)) {
            return left.arguments;
        }
        return right.function == ScriptFunction.SUBTRACT && isZero(left)
                ? List.of(right.arguments.get(1), right.arguments.get(0))
                : List.of(left, right);
    }

    private static boolean isZero(ScriptTerm term) {
        return term.function == ScriptFunction.NUMBER && term.number == 0;
    }

    /** Checks the tree of one text. */
    private final class ExpressionChecker {
        private final CelSource source;
        private final String pointer;

        ExpressionChecker(CelSource source, String pointer) {
            this.source = source;
            this.pointer = pointer;
        }

        ScriptTerm of(CelExpr node, int type) {
            ScriptTerm term = of(node);
            if (term.type != type) {
                String cure = term.type > 0
                        ? "take a member with [0], or its min, max, sum or mean"
                        : type == CONDITION ? "compare it, as in x == 1" : "write condition ? 1 : 0";
                throw fault(node, describe(type) + " is needed, and this is " + describe(term.type) + "; " + cure);
            }
            return term;
        }

        private ScriptTerm of(CelExpr node) {
            return switch (node.getKind()) {
                case CONSTANT -> constant(node);
                case IDENT -> name(node, node.ident().name());
                case LIST -> list(node);
                case CALL -> call(node);
                default -> throw fault(node, "a script has numbers, lists and conditions, and no maps or fields");
            };
        }

        private ScriptTerm constant(CelExpr node) {
            CelConstant constant = node.constant();
            return switch (constant.getKind()) {
                case BOOLEAN_VALUE ->
                    term(ScriptFunction.NUMBER, List.of(), constant.booleanValue() ? 1 : 0, CONDITION);
                case INT64_VALUE -> number(node, (double) constant.int64Value());
                case DOUBLE_VALUE -> number(node, constant.doubleValue());
                default -> throw fault(node, "a constant is a plain number, true or false");
            };
        }

        private ScriptTerm number(CelExpr node, double value) {
            if (!Double.isFinite(value)) {
                throw fault(node, "the number is too large");
            }
            return term(ScriptFunction.NUMBER, List.of(), value, NUMBER);
        }

        private ScriptTerm name(CelExpr node, String name) {
            Double parameter = parameters.get(name);
            if (parameter != null) {
                return number(node, parameter);
            }
            if (variables.contains(name)) {
                return term(ScriptFunction.VARIABLE, List.of(), variables.indexOf(name), NUMBER);
            }
            ScriptFunction function = ScriptFunction.spelled(name)
                    .filter(ScriptFunction::isName)
                    .orElseThrow(() -> fault(
                            node,
                            name + " is not known; declare it in parameters or variables, or use"
                                    + " price, previous, initial, performance, period or periods"));
            return term(function, List.of(), 0, function.signature == Signature.PRICES ? assets : NUMBER);
        }

        private ScriptTerm list(CelExpr node) {
            List<CelExpr> members = node.list().elements();
            if (members.isEmpty()) {
                throw fault(node, "a list needs a member");
            }
            return term(
                    ScriptFunction.LIST,
                    members.stream().map(member -> of(member, NUMBER)).toList(),
                    0,
                    members.size());
        }

        private ScriptTerm call(CelExpr node) {
            String name = node.call().function();
            ScriptFunction function = ScriptFunction.spelled(name)
                    .filter(found -> !found.isName() && node.call().target().isEmpty())
                    .orElseThrow(() -> fault(
                            node,
                            name.replaceAll("^[_@]|_$", "") + " is not known here; the operators are"
                                    + " + - * /, comparisons, && || ! and ? :, and the functions, written as in abs(x), are abs, ln,"
                                    + " exp, sqrt, pow, clamp, min, max, sum, mean and sorted"));
            List<CelExpr> given = node.call().args();
            List<ScriptTerm> arguments = switch (function.signature) {
                case LOGIC -> given.stream().map(each -> of(each, CONDITION)).toList();
                case COMPARISON -> given.stream().map(each -> of(each, NUMBER)).toList();
                case CHOICE -> List.of(of(given.get(0), CONDITION), of(given.get(1)), of(given.get(2)));
                case INDEX -> List.of(listArgument(given.get(0)), of(given.get(1), NUMBER));
                case EXTREME ->
                    given.size() == 1
                            ? List.of(listArgument(given.get(0)))
                            : atLeastOne(node, function).stream()
                                    .map(each -> of(each, NUMBER))
                                    .toList();
                case TOTAL, SORT ->
                    List.of(listArgument(exactly(1, node, function).get(0)));
                default ->
                    exactly(
                                    function.signature == Signature.UNARY
                                            ? 1
                                            : function.signature == Signature.BINARY ? 2 : 3,
                                    node,
                                    function)
                            .stream()
                            .map(this::numeric)
                            .toList();
            };
            if (function == ScriptFunction.NEGATE && arguments.get(0).function == ScriptFunction.NUMBER) {
                return number(node, -arguments.get(0).number);
            }
            if (function == ScriptFunction.CLAMP) {
                requireOrdered(node, arguments.get(1), arguments.get(2));
            }
            return term(
                    function,
                    function.signature == Signature.COMPARISON ? sides(arguments.get(0), arguments.get(1)) : arguments,
                    0,
                    resultType(node, function, arguments));
        }

        private void requireOrdered(CelExpr node, ScriptTerm low, ScriptTerm high) {
            if (low.function == ScriptFunction.NUMBER
                    && high.function == ScriptFunction.NUMBER
                    && low.number > high.number) {
                throw fault(
                        node,
                        "clamp's low (" + Require.text(low.number) + ") is above its high (" + Require.text(high.number)
                                + "); write clamp(x, low, high)");
            }
        }

        private int resultType(CelExpr node, ScriptFunction function, List<ScriptTerm> arguments) {
            return switch (function.signature) {
                case LOGIC, COMPARISON -> CONDITION;
                case EXTREME, TOTAL -> NUMBER;
                case INDEX -> {
                    ScriptTerm index = arguments.get(1);
                    if (index.function == ScriptFunction.NUMBER
                            && !ScriptEvaluator.isIndex(index.number, arguments.get(0).type)) {
                        throw fault(
                                node,
                                ScriptEvaluator.indexRule(arguments.get(0).type) + ", and this is "
                                        + Require.text(index.number));
                    }
                    yield NUMBER;
                }
                case CHOICE -> commonType(node, arguments.subList(1, 3));
                default -> commonType(node, arguments);
            };
        }

        /** A number goes with any list. */
        private int commonType(CelExpr node, List<ScriptTerm> arguments) {
            int widest =
                    arguments.stream().mapToInt(argument -> argument.type).max().orElseThrow();
            for (ScriptTerm argument : arguments) {
                if (argument.type != widest && argument.type != NUMBER) {
                    throw fault(node, describe(argument.type) + " does not go with " + describe(widest));
                }
            }
            return widest;
        }

        private ScriptTerm numeric(CelExpr node) {
            ScriptTerm term = of(node);
            if (term.type == CONDITION) {
                throw fault(node, "a number is needed, and this is a condition; write condition ? 1 : 0");
            }
            return term;
        }

        private ScriptTerm listArgument(CelExpr node) {
            ScriptTerm term = of(node);
            if (term.type <= 0) {
                throw fault(node, "a list is needed, such as performance, and this is " + describe(term.type));
            }
            return term;
        }

        private List<CelExpr> exactly(int count, CelExpr node, ScriptFunction function) {
            List<CelExpr> given = node.call().args();
            if (given.size() != count) {
                throw fault(
                        node,
                        function.shown() + " takes " + count + (count == 1 ? " argument" : " arguments") + ", not "
                                + given.size());
            }
            return given;
        }

        private List<CelExpr> atLeastOne(CelExpr node, ScriptFunction function) {
            if (node.call().args().isEmpty()) {
                throw fault(node, function.shown() + " takes one list or several numbers");
            }
            return node.call().args();
        }

        private InvalidInput fault(CelExpr node, String message) {
            int offset = source.getPositionsMap().getOrDefault(node.id(), 0);
            return ScriptCompiler.fault(
                    pointer, source.getOffsetLocation(offset).orElse(CelSourceLocation.NONE), message);
        }
    }
}
