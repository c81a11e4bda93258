"""Telling Chinese, Japanese and Korean code pages apart, which statistics cannot do from a few names."""

import re

# How the commonest family names start, and the usual headings.
_FIRST_LETTERS = {
    "gb18030": (
        "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林罗高郑梁谢宋唐许韩邓冯曹彭曾肖田董潘袁蔡蒋余"
        "于杜叶程魏苏吕丁任卢姚沈钟姜崔谭陆范汪廖石金韦贾夏付方邹熊白孟秦邱侯江尹薛闫段雷"
        "龙黎史陶贺毛郝顾龚邵万钱严武戴孔汤欧学姓班"
    ),
    "cp950": (
        "陳林黃張李王吳劉蔡楊許鄭謝洪郭邱曾廖賴徐周葉蘇莊呂江何蕭羅高潘簡朱鍾游彭詹胡施沈"
        "余盧梁趙顏柯翁魏孫戴范方宋鄧杜傅侯曹薛丁馬馮學姓班"
    ),
    "cp932": (
        "佐鈴高田伊渡山中小加吉松井木林斎清森池橋阿石前藤後岡長村近坂遠青福太西金原三竹大"
        "上野宮内酒工横安柴菊久杉増丸今河平北川水本古島谷新学氏名姓メタ"
    ),
    "cp949": (
        "김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하곽성차주우구민진나지엄채원천방공학"
    ),
}
_COMMON_HANGUL = (
    "이다는의에을하고가지로기서사은도를대정리자수시한어인아일부나적전해주제상보과원니요습입값답"
    "김박최민영현준우진희연경미성재동호승혜"
)
_WORD = re.compile(r"[\u3005\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7a3]+")
_WIDE_SIGN = re.compile(r"[\u3000-\u3004\u3006-\u303f\uff01-\uff5e·]")


def east_asian_code_page(sample: bytes) -> str | None:
    """Returns the code page in which the sample has the most familiar names, if it has enough in any."""
    shares = {codec: _share_of_names(sample, codec) for codec in _FIRST_LETTERS}
    best = max(shares, key=shares.__getitem__)
    return best if shares[best] >= 0.3 else None


def could_be_korean(sample: bytes) -> bool:
    """Says whether everyday syllables turn up. Chinese read as Korean gives rare ones."""
    letters = "".join(_WORD.findall(sample.decode("cp949", "ignore")))
    return 5 * sum(letter in _COMMON_HANGUL for letter in letters) > len(letters)


def _share_of_names(sample: bytes, codec: str) -> float:
    text = sample.decode(codec, "replace").removesuffix("\ufffd")  # The sample may end inside a letter.
    words = _WORD.findall(text)
    rest = _WIDE_SIGN.sub("", _WORD.sub("", text))
    strays = sum(not letter.isascii() for letter in rest)
    # An accented letter and its neighbour can pass for one character, in the middle of a Latin word.
    strays += len(
        re.findall(r"[A-Za-z][^\x00-\x7f](?![^\x00-\x7f])|(?<![^\x00-\x7f])[^\x00-\x7f][a-z]", text)
    )
    if not words or 10 * strays > len(words):
        return 0
    return sum(word[0] in _FIRST_LETTERS[codec] for word in words) / len(words)
