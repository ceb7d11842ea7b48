# Prints the list that zsh offers to complete a line:  zsh -f complete.zsh FUNCTIONS LINE
# Completion runs only in the line editor, which needs a terminal.
export FUNCTIONS=$1 LINE=$2 TERM=vt100 ZDOTDIR=$(mktemp -d)
cat > $ZDOTDIR/.zshrc <<'END'
stty rows 500 columns 500
fpath=($FUNCTIONS $fpath)
autoload -U compinit
compinit -u -D
zstyle ':completion:*' verbose no
LISTMAX=10000 PS1=
zle-line-init() { LBUFFER=$LINE; zle list-choices; zle -R; exit }
zle -N zle-line-init
END
zmodload zsh/zpty
zpty shell zsh -d -i
zpty -r shell > $ZDOTDIR/screen
sed 's/\x1b\[[0-9;?]*[A-Za-z]/ /g' $ZDOTDIR/screen | tr -s ' \r\0' '\n'
rm -r $ZDOTDIR
