"""Chooses the reading of each token in its sentence, and gives it as Universal Dependencies words.

A reading's segments are labelled by the network's tagging rules, often in several ways, and each way is a candidate.
The candidates of a sentence form a lattice. Its weights are the sum of the network's, the rules' and a model's, and
the answer is its lightest path.

    parser, rules    the notation of a .tagging file, and what it says
    conventional     what stands in for the rules that a network lacks
    labelling        a segment's options: class, features, and the label by which contexts weigh it
    words            from a chosen candidate to words, with the forms of its clitics
    rows             those words as CoNLL-U
    treebank         reads CoNLL-U
    adapting         learns how a treebank's conventions differ from the rules'
    training         learns the weights; `model` stores both

Python works once for each kind of segment, and the kernels for each reading and token:

    _weights         a model's weights
    _contexts        the weight of one word after another
    _candidates      the candidates of each spelling
    _search          the lightest path
    _learning        the perceptron's update
    _sentences       from the tokenizer's records to sentences, and out in each format
"""
