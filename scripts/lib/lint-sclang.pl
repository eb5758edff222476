#!/usr/bin/env perl
# Usage: lint-sclang.pl FOLDER
#
# Checks the sclang in a checkout: the length of lines, the use of private methods, and the
# direction of the layers. It prints file:line and the cause for each breach, and then fails.

use strict;
use warnings;

my $max_columns = 100;

# The folders of sc-classes, from the lowest. Those that share a rank may not name each other.
my @ranks = (
    qw(base ugens systems series space),
    qw(stage/model stage/engine stage/live stage/players stage/nrt stage/control),
    'gui compat',
);
my %rank_of;
for my $rank (0 .. $#ranks) { $rank_of{$_} = $rank for split ' ', $ranks[$rank] }

my $breaches = 0;

sub report {
    my ($file, $line, $cause) = @_;
    print "$file:$line: $cause\n";
    $breaches++;
}

sub line_at {
    my ($text, $offset) = @_;
    return 1 + (substr($text, 0, $offset) =~ tr/\n//);
}

sub sclang_files {
    my ($path) = @_;
    return () if -l $path || $path =~ m{^\./(build[^/]*|out|tests/released)$};
    return $path =~ m{^\./(.*\.scd?)$} unless -d $path;
    opendir my $folder, $path or die "Cannot read $path: $!\n";
    return map { sclang_files("$path/$_") } sort grep { !/^\./ } readdir $folder;
}

sub text_of {
    my ($file) = @_;
    open my $handle, '<', $file or die "Cannot read $file: $!\n";
    my $text = do { local $/; <$handle> };
    utf8::decode($text);
    return $text;
}

# Blanks out comments, strings and characters, and writes 'word' as \word. Lines keep their numbers.
sub code_of {
    my ($text) = @_;
    my $prose = qr{
        //[^\n]*
        | (?<comment> /\* (?: (?&comment) | . )*? \*/ )    # These can be nested.
        | " (?: [^"\\]++ | \\. )*+ "
        | ' (?: [^'\\]++ | \\. )*+ '
        | \$ \\? .
    }sx;
    return $text =~ s{'(\w+)'|($prose)}{defined $1 ? "\\$1" : $2 =~ tr/\n/ /cr}ger;
}

sub check_columns {
    my ($file, $text) = @_;
    my $line = 0;
    for (split /\r?\n/, $text) {
        my $columns = length s/\t/    /gr;
        $line++;
        next if $columns <= $max_columns;
        report($file, $line, "the line has $columns columns, and the limit is $max_columns");
    }
}

sub check_private_methods {
    my ($file, $code) = @_;
    my $self = qr/(?<![\w.~\\])(?:this|super)/;
    while ($code =~ /\b(pr[A-Z]\w*)(\((?!\s*$self\s*[,)]))?/g) {
        my ($name, $is_called_on_argument, $offset) = ($1, $2, $-[0]);
        my $start = $offset > 200 ? $offset - 200 : 0;
        my $before = substr $code, $start, $offset - $start;
        my $cause;
        if ($before =~ /\\\z/) {
            next if $before =~ /$self(\s*,|\.perform\w*\()\s*\\\z/;
            $cause = "the selector \\$name is private, so it must come right after `this`";
        } elsif ($before =~ /(\bvar|\bclassvar|\bconst|,)\s*[<>]+\s*\z/) {
            $cause = "$name is private, so it must have no getter or setter";
        } elsif ($before =~ /\.\s*\z/ || $is_called_on_argument) {
            next if $before =~ /$self\.\z/;
            $cause = "$name is private, so it must be sent to `this` or `super`";
        }
        report($file, line_at($code, $offset), $cause) if $cause;
    }
}

sub layer_of {
    my ($file) = @_;
    return (grep { index($file, "sc-classes/$_/") == 0 } keys %rank_of)[0];
}

sub classes_defined_in {
    my ($code) = @_;
    my $top_level = $code =~ s/(\{(?:[^{}]++|(?1))*\})/;/gr;
    return $top_level =~ /(?:\A|;)\s*([A-Z]\w*)/g;
}

sub check_layer {
    my ($file, $code, $layer_of_class) = @_;
    my $layer = layer_of($file);
    return report($file, 1, 'its folder is in no layer') unless $layer;
    # A symbol names a class only where it is turned into one.
    while ($code =~ /(?<!\\)\b([A-Z]\w*)|\\([A-Z]\w*)\.asClass\b/g) {
        my ($class, $offset) = ($1 // $2, $-[0]);
        my $other = $layer_of_class->{$class} // next;
        next if $other eq $layer || $rank_of{$other} < $rank_of{$layer};
        report($file, line_at($code, $offset), "$class is in $other, which $layer must not use");
    }
}

@ARGV == 1 or die "Usage: lint-sclang.pl FOLDER\n";
chdir $ARGV[0] or die "Cannot enter $ARGV[0]: $!\n";

my @files = sclang_files('.') or die "There is no sclang in $ARGV[0]\n";
my %text = map { $_ => text_of($_) } @files;
my %code = map { $_ => code_of($text{$_}) } @files;
my %layer_of_class;
for my $file (grep { layer_of($_) } @files) {
    $layer_of_class{$_} = layer_of($file) for classes_defined_in($code{$file});
}

for my $file (@files) {
    check_columns($file, $text{$file});
    check_private_methods($file, $code{$file}) if $file =~ m{^(sc-classes|tests|scripts)/};
    check_layer($file, $code{$file}, \%layer_of_class) if $file =~ m{^sc-classes/};
}
exit($breaches > 0);
